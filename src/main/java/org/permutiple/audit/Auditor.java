package org.permutiple.audit;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.solve.sieve.Members;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Text;

/**
 * Decides the entries of a list, whatever its format, and reports each. It also keeps what it
 * passed over.
 */
public final class Auditor {
  private static final int MOST_NAMED = 50;

  private final OptionalInt base;
  private final Optional<Boolean> inBase;
  private final Unread unread = new Unread();
  private final LoneNumbers loneNumbers = new LoneNumbers();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Consumer<Finding> sink;
  private final Set<String> leftAlone = new LinkedHashSet<>();
  private final Map<String, Long> passedOver = new TreeMap<>();
  private Judge judge;
  private String format = "lines";
  private long entries;
  private long presentLine;
  private Listed.Index index = Listed.Index.PLACE;
  private @Nullable Consumer<Listed> whole;
  private boolean stopped;
  private @Nullable List<Object> lastClass;
  private BigInteger lastSize = BigInteger.ZERO;

  /** An entry that can be read, and is not true. */
  public static final class Falsehood extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** With the cause in words. */
    public Falsehood(String cause) {
      super(cause, null, false, false);
    }
  }

  /**
   * Checks entries under the command's options.
   *
   * @param base the base stated, if any
   * @param inBase whether lone numbers are numerals in the base or decimal values, if that is said
   */
  public Auditor(OptionalInt base, Optional<Boolean> inBase, Judge judge, Consumer<Finding> sink) {
    this.base = base;
    this.inBase = inBase;
    this.judge = judge;
    this.sink = sink;
  }

  /** Shows each true entry to a test of the whole list, which may throw a {@link Falsehood}. */
  public void showTo(Consumer<Listed> test) {
    whole = test;
  }

  /** Takes what the indexes mean, from here on. */
  public void indexedBy(Listed.Index meaning) {
    index = meaning;
  }

  /** The base stated on the command line. */
  public OptionalInt base() {
    return base;
  }

  /** The base of one entry, which must not contradict that. */
  public OptionalInt base(int own) {
    if (base.orElse(own) != own) {
      throw new BadInputException("base " + own + " contradicts --base " + base.getAsInt());
    }
    return OptionalInt.of(own);
  }

  /** Whether lone numbers were said to be numerals in the base, or decimal values. */
  public Optional<Boolean> inBase() {
    return inBase;
  }

  /** An auditor with the same options that reports elsewhere, to try a reading. */
  public Auditor trial(Consumer<Finding> findings) {
    return new Auditor(base, inBase, judge, findings);
  }

  /** The judge of claims. */
  public Judge judge() {
    return judge;
  }

  /** Takes what a list says of itself, from here on. */
  public void told(Optional<Side> role, boolean wide, Judge.Zeros zeros) {
    judge = judge.told(role, wide, zeros);
  }

  /** Notes the format that the list was taken for. */
  public void took(String name) {
    format = name;
  }

  /** Notes a column or a field that nothing was tested of, with what it holds. */
  public void leaveAlone(long line, String name, String text) {
    if (leftAlone.size() < MOST_NAMED) {
      leftAlone.add(name);
    }
    skip(line, Text.quoted(name), text);
  }

  /** Notes text in some place of a line that is part of no entry. */
  public void skip(long line, String place, String text) {
    unread.add(line, text, place);
  }

  /** Notes something about the whole list. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Notes a comment, a remark or a title that was not read. */
  public void passOver(long line, String what, String text) {
    passedOver.merge(what, 1L, Long::sum);
    skip(line, "a " + what, text);
  }

  /**
   * Reports numerals that stand beside an entry, and so may claim something of it. They are no
   * entry themselves.
   */
  public void aside(long line, String what, String text) {
    passedOver.merge(what, 1L, Long::sum);
    if (!Unread.numerals(text).isEmpty()) {
      sink.accept(
          new Finding(
              line,
              Finding.Kind.UNCHECKED,
              "nothing was tested of "
                  + String.join(", ", Unread.numerals(text))
                  + " in the "
                  + what
                  + " "
                  + Text.quoted(text)));
    }
  }

  /** How the list was read. */
  public Reading reading() {
    return new Reading(
        format,
        List.copyOf(leftAlone),
        Collections.unmodifiableMap(passedOver),
        entries,
        stopped,
        unread,
        Stream.concat(notes.stream(), loneNumbers.notes().stream()).toList());
  }

  /** Runs the check of one entry, which returns why it is left unchecked, or an empty text. */
  public void entry(long line, Supplier<String> check) {
    entries++;
    presentLine = line;
    try {
      String unchecked = check.get();
      sink.accept(
          new Finding(
              line, unchecked.isEmpty() ? Finding.Kind.TRUE : Finding.Kind.UNCHECKED, unchecked));
    } catch (Falsehood e) {
      sink.accept(new Finding(line, Finding.Kind.FALSE, Objects.requireNonNull(e.getMessage())));
    } catch (BadInputException e) {
      sink.accept(
          new Finding(line, Finding.Kind.UNREADABLE, Objects.requireNonNull(e.getMessage())));
    }
  }

  /** Reports a first line that is taken for a title. It is no entry. */
  public void title(long line, String text) {
    passedOver.merge("title", 1L, Long::sum);
    sink.accept(
        new Finding(line, Finding.Kind.UNCHECKED, "taken as a title: " + Text.quoted(text)));
  }

  /** Reports the mark of an answer that was cut short. */
  public void stopped(long line) {
    stopped = true;
    entry(line, () -> "the answer was stopped here, so it is not whole");
  }

  /** Reports what cannot be read. */
  public void unreadable(long line, String cause) {
    entries++;
    sink.accept(new Finding(line, Finding.Kind.UNREADABLE, cause));
  }

  /** Makes the present entry false unless this holds. */
  public static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Falsehood(otherwise);
    }
  }

  /** The equations of a true claim, which a message quotes as it was written. */
  public List<Equation> confirm(Claim claim, String written) {
    return confirm(claim, List.of(), written);
  }

  /** The same, where the list may name a lone number's multipliers. */
  public List<Equation> confirm(Claim claim, List<Ratio> named, String written) {
    List<Equation> equations = confirm(judge.verdict(claim, named), written);
    Optional<Numeral> lone =
        claim.multiplicand().isEmpty() ? Optional.of(claim.number()) : Optional.empty();
    if (whole != null) {
      whole.accept(
          new Listed(
              presentLine, entries, claim.number().base(), lone, equations, named, judge, index));
    }
    return equations;
  }

  /** Checks the claim that an index has no example; returns as an entry does. */
  public String noExample(int radix, List<Ratio> named, String written) {
    if (whole == null || index == Listed.Index.PLACE) {
      return Text.quoted(written)
          + " says that there is no such number, which only --complete can confirm, where the index"
          + " is the base or the multiplier";
    }
    whole.accept(
        new Listed(presentLine, entries, radix, Optional.empty(), List.of(), named, judge, index));
    return "";
  }

  /** The equations of a verdict that holds. */
  public static List<Equation> confirm(Verdict verdict, String written) {
    if (verdict instanceof Verdict.Holds holds) {
      return holds.equations();
    }
    throw new Falsehood(Text.quoted(written) + " " + verdict.predicate() + ": " + verdict.why());
  }

  /** Checks a claim that may have multiplier 1; returns as an entry does. */
  public String claim(Claim claim, String written) {
    if (claim.isTrivial()) {
      require(
          claim.number().value().equals(claim.multiplicand().orElseThrow().value()),
          Text.quoted(written) + " is false");
      return Text.quoted(written) + " is trivial, as its multiplier is 1";
    }
    confirm(claim, written);
    return "";
  }

  /**
   * Checks a lone number, for the multipliers named if any are; returns as an entry does. Where it
   * fails as it was taken but holds the other way, the failure says so.
   */
  public String lone(
      long line, String text, OptionalInt stated, boolean asNumeral, List<Ratio> named) {
    loneNumbers.met(line);
    if (entries == 1 && text.equals("0") && isZeroOutside()) {
      return "'0' is trivial, as it is every multiple of itself";
    }
    try {
      Numeral number = Claims.lone(text, stated, asNumeral);
      loneNumbers.held(line, number, confirm(Claim.of(number), named, text));
      return "";
    } catch (Falsehood | BadInputException e) {
      if (holds(text, stated, asNumeral, named) || !holds(text, stated, !asNumeral, named)) {
        throw e;
      }
      String numeral = "a numeral in base " + stated.orElse(10);
      String hint =
          Text.quoted(text)
              + (asNumeral
                  ? " is not a permutiple as "
                      + numeral
                      + ", but is one as a decimal value; for that add --in-base=false"
                  : " is not a permutiple as a decimal value, but is one as "
                      + numeral
                      + "; for that add --in-base");
      throw asNumeral && e instanceof BadInputException
          ? new BadInputException(hint)
          : new Falsehood(hint);
    }
  }

  /** Whether 0 would be false, though many published lists start with it. */
  private boolean isZeroOutside() {
    Optional<Query> asked = judge.asked().apply(base.orElse(10));
    boolean listsZero =
        judge.zeros() == Judge.Zeros.SUPPLIED
            && (format.startsWith("bfile")
                || asked.filter(query -> query.first().longest().isPresent()).isPresent());
    return whole == null ? judge.zeros() == Judge.Zeros.BARRED || asked.isPresent() : !listsZero;
  }

  private boolean holds(String text, OptionalInt stated, boolean asNumeral, List<Ratio> named) {
    try {
      return stated.orElse(10) != 10
          && judge.verdict(Claim.of(Claims.lone(text, stated, asNumeral)), named)
              instanceof Verdict.Holds;
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Checks a class's size, or the kind of reason that it is empty; returns as an entry does. */
  public String size(
      ConjugacyClass subject,
      boolean leadingZeros,
      boolean restricted,
      BigInteger size,
      String reason) {
    List<Object> key = List.of(subject, leadingZeros);
    if (!restricted && reason.isEmpty() && key.equals(lastClass) && size.equals(lastSize)) {
      return "";
    }
    Optional<Reason> obstacle = Obstacles.of(subject, leadingZeros);
    if (obstacle.isPresent()) {
      require(size.signum() == 0, "the class is empty (" + obstacle.get().kind() + ")");
      require(
          reason.isEmpty() || reason.equals(obstacle.get().kind()),
          "the class is empty, but the reason is " + obstacle.get().kind());
      return "";
    }
    require(
        reason.isEmpty() || (restricted && reason.equals("exhausted")), "the class is not empty");
    if (restricted) {
      return "side conditions restrict the class";
    }
    lastSize = Members.size(ColumnBag.of(subject).orElseThrow(), leadingZeros, () -> {});
    lastClass = key;
    require(lastSize.equals(size), "the size of the class is " + lastSize);
    return "";
  }

  /**
   * What an entry about a whole class returns, which the command's own conditions cannot be put to.
   */
  public String ofClass(ConjugacyClass subject, String unchecked) {
    base(subject.base());
    require(
        judge.multipliers().allows(Ratio.of(subject.multiplier())),
        "its multiplier is not among those asked for");
    return unchecked.isEmpty() && judge.asked().apply(subject.base()).isPresent()
        ? "the class is right, but conditions apply only to equations"
        : unchecked;
  }

  /** A size or a count, which may be far beyond a machine word. */
  public static BigInteger count(String text) {
    Numerals.refuseMangled(text);
    Limits.require("the length of a count", text.length(), 5L * Limits.DIGITS);
    if (!Text.isDecimal(text)) {
      throw new BadInputException(Text.quoted(text) + " is not a count");
    }
    return new BigInteger(text);
  }
}
