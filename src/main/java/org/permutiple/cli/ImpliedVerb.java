package org.permutiple.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.support.notation.PuzzleText;

/**
 * Supplies the verb of a command that starts with what it is about: {@code explain} for a puzzle in
 * letters, and else {@code check}.
 */
final class ImpliedVerb {
  private ImpliedVerb() {}

  /** The arguments, with a verb first if they need one and show which. */
  static String[] added(String[] args) {
    if (args.length == 0
        || args[0].equals("help")
        || Stream.of(args).anyMatch(Main.VERBS::contains)) {
      return args;
    }
    String text =
        Stream.of(args)
            .takeWhile(word -> !word.matches("--?[a-z].*"))
            .collect(Collectors.joining(" "));
    if (text.isEmpty()) {
      // Options come first, so the text is the one argument that is an equation.
      text =
          Stream.of(args)
              .filter(
                  word ->
                      !word.matches("--(?!puzzle=).*|.*\\[-?\\w.*")
                          && PuzzleText.isMeant(word.replaceFirst("^--puzzle=", "")))
              .findFirst()
              .orElse("");
      return text.isEmpty() ? args : with("explain", args);
    }
    boolean isWord = args[0].matches("[A-Za-z-]+");
    boolean isSpeltOut =
        args.length > 1 && args[1].matches("[x×*·=/÷+A-Z]|times|plus|divided|multiplied");
    if (isWord && !isSpeltOut) {
      return args;
    }
    // Without a base no letter is a digit, so only the puzzle's reader can say what is wrong.
    boolean hasBase = Stream.of(args).anyMatch(word -> word.matches("-b.*|--base(=.*)?"));
    boolean isPuzzle = hasBase ? PuzzleText.isMeant(text) : PuzzleText.hasLetters(text);
    return with(isPuzzle ? "explain" : "check", args);
  }

  private static String[] with(String verb, String[] args) {
    return Stream.concat(Stream.of(verb), Stream.of(args)).toArray(String[]::new);
  }
}
