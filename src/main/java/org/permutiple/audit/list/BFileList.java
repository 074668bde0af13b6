package org.permutiple.audit.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Checked;
import org.permutiple.audit.ClaimRules;
import org.permutiple.audit.ListFormat;
import org.permutiple.audit.Refused;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.support.limits.Limits;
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
  private @Nullable Long first;
  private long last;
  private boolean started;

  BFileList(Auditor auditor, Lines lines, boolean guessed) {
    super(auditor, lines);
    this.guessed = guessed;
    base = auditor.base();
    inBase = auditor.inBase().orElse(false);
  }

  /** Whether these first lines start as a b-file of ours does. */
  static boolean isOurs(List<Lines.Line> sample) {
    return sample.stream().anyMatch(line -> line.text().contains(OURS));
  }

  /** Whether a line could be an index and a value. */
  static boolean isTerm(Content line) {
    return TERM.matcher(line.text()).matches();
  }

  /** Whether these first lines are two columns whose first counts up by one. */
  static boolean suits(List<Content> sample, int base) {
    List<String> values = new ArrayList<>();
    List<Long> indexes = new ArrayList<>();
    int others = 0;
    for (Content line : sample) {
      Matcher term = TERM.matcher(line.text());
      Matcher gap = GAP.matcher(line.rest());
      if (term.matches()) {
        indexes.add(Long.valueOf(term.group(1)));
        values.add(term.group(2));
      } else if (!line.text().isEmpty()) {
        others++;
      } else if (gap.lookingAt()) {
        indexes.add(Long.valueOf(gap.group(1)));
      }
    }
    if (values.isEmpty()
        || others > values.size()
        || IntStream.range(1, indexes.size())
            .anyMatch(i -> indexes.get(i) - indexes.get(i - 1) != 1)) {
      return false;
    }
    boolean numerals =
        values.stream()
            .allMatch(
                value ->
                    value.length() == 3
                        || (value.matches("[0-9]{1,5}") && Integer.parseInt(value) < base));
    if (numerals && values.size() > 1 && base == 10) {
      throw new BadInputException(
          "the list has two readings, as a b-file and as numerals with a space; add --input bfile"
              + " or --input lines");
    }
    return values.size() > 1
        || (!numerals && indexes.get(0).toString().length() < values.get(0).length() - 1);
  }

  @Override
  void read(Lines.Line line, Content content) {
    String text = content.text();
    if (text.isEmpty()) {
      comment(line, content);
      return;
    }
    content.passOverRest(line, auditor);
    String[] two = text.split(" ", -1);
    // The pattern would take a fifth of the time of a long list.
    Matcher term =
        two.length == 2 && two[0].length() < 19 && Text.isDecimal(two[0]) && Text.isDecimal(two[1])
            ? null
            : TERM.matcher(text);
    if (term == null || term.matches()) {
      long index = Long.parseLong(term == null ? two[0] : term.group(1));
      auditor.entry(() -> term(index, term == null ? two[1] : term.group(2), text));
    } else if (!started && text.matches("[^=]{0,200}\\p{L}{3}[^=]{0,200}")) {
      auditor.title(text);
    } else if (!content.isRule()) {
      // It has most likely taken an index.
      last++;
      Numerals.refuseMangled(text.substring(text.lastIndexOf(' ') + 1));
      throw new BadInputException(Text.quoted(text) + " is not an index and a value");
    }
  }

  @Override
  void check() throws IOException {
    super.check();
    if (first != null && auditor.log.format == ListFormat.BFILE) {
      auditor.log.note("Its first index is " + first + ".");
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
      int own = (int) Text.number("the base", header.group(2), Limits.BASE);
      if (base.orElse(own) != own && auditor.base().isPresent()) {
        throw new Refused("base " + own + " contradicts --base " + base.getAsInt());
      }
      base = OptionalInt.of(own);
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
    auditor.told(
        Optional.of(Side.valueOf(header.group(1).toUpperCase(Locale.ROOT))),
        !named.isEmpty(),
        header.group(3).equals("allowed") ? ClaimRules.Zeros.SUPPLIED : ClaimRules.Zeros.BARRED);
  }

  /** Takes the next index, and says whether it counts on from the last. */
  private boolean follow(long index) {
    boolean countsOn = !started || index == last + 1;
    started = true;
    last = index;
    return countsOn;
  }

  private Checked term(long index, String value, String written) {
    ListFormat format = auditor.log.format;
    if (holdsCounts) {
      return Checked.not("only a search can confirm the count " + Text.quoted(written));
    }
    if (!follow(index) && format == ListFormat.BFILE) {
      if (guessed && auditor.rules().side().isEmpty()) {
        throw new BadInputException(
            Text.quoted(written)
                + " does not have the next index; if this is a b-file, add --input bfile");
      }
      auditor.log.skip("an index that does not count up by one", String.valueOf(index));
    }
    first = first == null ? Long.valueOf(index) : first;
    if (format == ListFormat.BFILE_BY_MULTIPLIER && index == 1) {
      return Checked.not(Text.quoted(written) + " is trivial, as its multiplier is 1");
    }
    OptionalInt radix =
        format == ListFormat.BFILE_BY_BASE
            ? auditor.base((int) Text.number("the base", String.valueOf(index), Limits.BASE))
            : OptionalInt.of(base.orElse(10));
    List<Ratio> named =
        format == ListFormat.BFILE_BY_MULTIPLIER ? List.of(Ratio.of(index)) : multipliers;
    return value.equals("-1") || (value.equals("0") && format != ListFormat.BFILE)
        ? auditor.noExample(radix.getAsInt(), named, written)
        : auditor.lone(value, radix, inBase, named);
  }
}
