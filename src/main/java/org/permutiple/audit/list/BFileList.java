package org.permutiple.audit.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.ListFormat;
import org.permutiple.audit.Refused;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Quantities;
import org.permutiple.support.notation.Text;

/** Checks an OEIS b-file: an index and a lone number on each line. */
final class BFileList extends ListReader {

  private static final Pattern TERM = Pattern.compile("(-?[0-9]{1,18})[ ;]++([0-9A-Z]++|-1)[ ;]*+");

  /** A comment of ours that stands for an index with no term. */
  private static final Pattern GAP =
      Pattern.compile("# ([0-9]{1,18}) (?:none|stopped|incomplete|at least)");

  /** The start of the comment in which a b-file of ours says what it holds. */
  private static final String OURS = "# permutiple:";

  private static final Pattern HEADER =
      Pattern.compile(
          "# permutiple: (product|multiplicand)s in base (index|[0-9]{1,9}); leading zeros"
              + " (allowed|barred); written in (decimal|that base)(?:; multipliers ([^ ;]++))?"
              + "(?:; index (multiplier|length))?");

  /** Whether it was taken for a b-file by its indexes alone, which must then go on counting. */
  private boolean guessed;

  private OptionalInt base;
  private boolean inBase;
  private boolean holdsCounts;
  private List<Ratio> multipliers = List.of();
  private long last;
  private boolean started;

  BFileList(Auditor auditor, Lines lines, boolean guessed) {
    super(auditor, lines);
    this.guessed = guessed;
    base = auditor.base;
    inBase = auditor.inBase.orElse(false);
  }

  /** Whether these first lines start as a b-file of ours does. */
  static boolean isOurs(List<Lines.Line> sample) {
    return sample.stream().anyMatch(line -> line.text().contains(OURS));
  }

  /** The index and the value of a line; nothing if it has not just those. */
  static List<String> split(String text) {
    // The pattern would take a fifth of the time of a long list.
    int space = text.indexOf(' ');
    List<String> two = List.of(text.substring(0, Math.max(0, space)), text.substring(space + 1));
    if (space < 19 && Text.isDecimal(two.get(0)) && Text.isDecimal(two.get(1))) {
      return two;
    }
    Matcher term = TERM.matcher(text);
    return term.matches() ? List.of(term.group(1), term.group(2)) : List.of();
  }

  /** Whether these first lines are two columns whose first counts up by one. */
  static boolean suits(List<Content> sample) {
    List<String> values = new ArrayList<>();
    List<Long> indexes = new ArrayList<>();
    int others = 0;
    for (Content line : sample) {
      List<String> term = split(line.text());
      Matcher gap = GAP.matcher(line.rest());
      if (!term.isEmpty()) {
        indexes.add(Long.valueOf(term.get(0)));
        values.add(term.get(1));
      } else if (!line.text().isEmpty()) {
        others++;
      } else if (gap.lookingAt()) {
        indexes.add(Long.valueOf(gap.group(1)));
      }
    }
    // A term alone may also be a numeral in groups of three, or a product with its multiplicand.
    boolean isClear =
        values.size() > 1
            || values.stream()
                .anyMatch(
                    value -> value.length() > Math.max(3, indexes.get(0).toString().length() + 1));
    return isClear
        && others <= values.size()
        && IntStream.range(1, indexes.size())
            .allMatch(i -> indexes.get(i) - indexes.get(i - 1) == 1);
  }

  @Override
  void read(Lines.Line line, Content content) {
    String text = content.text();
    if (text.isEmpty()) {
      comment(line, content);
      return;
    }
    content.passOverRest(line, auditor);
    List<String> term = split(text);
    if (!term.isEmpty()) {
      auditor.entry(() -> term(Long.parseLong(term.get(0)), term.get(1), text));
    } else if (!started && text.matches("[^=]{0,200}\\p{L}{3}[^=]{0,200}")) {
      title(text);
    } else if (!content.isRule()) {
      // It has most likely taken an index.
      last++;
      Numerals.refuseMangled(text.substring(text.lastIndexOf(' ') + 1));
      throw new BadInputException(Text.quoted(text) + " is not an index and a value");
    }
  }

  private void comment(Lines.Line line, Content content) {
    Matcher header = HEADER.matcher(content.rest());
    Matcher gap = GAP.matcher(content.rest());
    if (header.matches()) {
      header(header);
    } else if (content.rest().startsWith(OURS + " counts")) {
      holdsCounts = true;
    } else if (content.rest().startsWith(OURS)) {
      throw new Refused(
          "line "
              + line.number()
              + " should say how the values are meant, but has been changed; mend it, or remove"
              + " it and give -b");
    } else if (gap.lookingAt()) {
      follow(Long.parseLong(gap.group(1)));
      auditor.unchecked("only a search can confirm " + Text.quoted(content.rest()));
    } else {
      content.passOverRest(line, auditor);
    }
  }

  private void header(Matcher header) {
    guessed = false;
    holdsCounts = false;
    if (header.group(2).equals("index")) {
      auditor.log.format = ListFormat.BFILE_BY_BASE;
    } else {
      try {
        base = auditor.base(header.group(2));
      } catch (BadInputException e) {
        throw new Refused(String.valueOf(e.getMessage()));
      }
    }
    if ("multiplier".equals(header.group(6))) {
      auditor.log.format = ListFormat.BFILE_BY_MULTIPLIER;
    }
    inBase = header.group(4).equals("that base");
    String named = Objects.requireNonNullElse(header.group(5), "");
    multipliers =
        named.isEmpty() || named.equals("any")
            ? List.of()
            : Quantities.ratios(named, OptionalInt.empty());
    auditor.rules =
        auditor.rules.told(
            Optional.of(Side.valueOf(header.group(1).toUpperCase(Locale.ROOT))),
            !named.isEmpty(),
            header.group(3).equals("allowed")
                ? ClaimRules.Zeros.SUPPLIED
                : ClaimRules.Zeros.BARRED);
  }

  /** Takes the next index, and says whether it counts on from the last. */
  private boolean follow(long index) {
    if (!started && auditor.log.format == ListFormat.BFILE) {
      auditor.log.notes.add("Its first index is " + index + ".");
    }
    boolean countsOn = !started || index == last + 1;
    started = true;
    last = index;
    return countsOn;
  }

  private void term(long index, String value, String written) {
    ListFormat format = auditor.log.format;
    if (holdsCounts) {
      auditor.cannotTest("only a search can confirm the count " + Text.quoted(written));
      return;
    }
    if (!follow(index) && format == ListFormat.BFILE) {
      if (guessed && auditor.rules.side().isEmpty()) {
        throw new BadInputException(
            Text.quoted(written)
                + " does not have the next index; if this is a b-file, add --input bfile");
      }
      auditor.log.skip("an index that does not count up by one", String.valueOf(index));
    }
    if (format == ListFormat.BFILE_BY_MULTIPLIER && index == 1) {
      auditor.cannotTest(Text.quoted(written) + " is trivial, as its multiplier is 1");
      return;
    }
    OptionalInt radix =
        format == ListFormat.BFILE_BY_BASE
            ? auditor.base(String.valueOf(index))
            : OptionalInt.of(base.orElse(10));
    List<Ratio> named =
        format == ListFormat.BFILE_BY_MULTIPLIER ? List.of(Ratio.of(index)) : multipliers;
    if (value.equals("-1") || (value.equals("0") && format != ListFormat.BFILE)) {
      auditor.noExample(radix.getAsInt(), named, written);
    } else {
      auditor.lone(value, radix, inBase, named);
    }
  }
}
