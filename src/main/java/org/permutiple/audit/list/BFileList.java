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
import org.permutiple.audit.Listed;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Quantities;
import org.permutiple.support.notation.Text;

/** Checks an OEIS b-file: an index and a lone number on each line. */
public final class BFileList {
  private static final Pattern PAIR = Pattern.compile("(-?[0-9]{1,18})[ ;]++([0-9A-Z]++|-1)[ ;]*+");

  /** A comment of ours that stands for an index with no term. */
  private static final Pattern GAP = Pattern.compile("# ([0-9]{1,18}) (?:none|stopped|at least)");

  private static final String OURS = "# permutiple:";
  private static final Pattern HEADER =
      Pattern.compile(
          "# permutiple: (product|multiplicand)s in base (index|[0-9]{1,9}); leading zeros"
              + " (allowed|barred); written in (decimal|that base)(?:; multipliers (\\S++))?");

  private final Auditor auditor;
  private final boolean guessed;
  private ListFormat layout;
  private OptionalInt base;
  private boolean inBase;
  private List<Ratio> multipliers = List.of();
  private @Nullable Long first;
  private @Nullable Long last;

  /**
   * Checks a b-file whose layout was named, or else {@code guessed} from indexes that must then go
   * on counting.
   */
  public BFileList(Auditor auditor, ListFormat layout, boolean guessed) {
    this.auditor = auditor;
    this.layout = layout;
    this.guessed = guessed;
    base = auditor.base();
    inBase = auditor.inBase().orElse(false);
  }

  /** Whether these first lines start as a b-file of ours does. */
  public static boolean isOurs(List<String> sample) {
    return sample.stream().anyMatch(text -> Text.normalized(text).startsWith(OURS));
  }

  /** Whether some of them could be an index and a value. */
  public static boolean hasPairs(List<String> sample) {
    return sample.stream()
        .anyMatch(text -> PAIR.matcher(new Lines.Line(0, text, true).content()).matches());
  }

  /** Whether these first lines are two columns whose first counts up by one. */
  public static boolean suits(List<String> sample, int base) {
    List<Matcher> pairs = new ArrayList<>();
    List<Long> indexes = new ArrayList<>();
    int others = 0;
    for (String text : sample) {
      Lines.Line line = new Lines.Line(0, text, true);
      Matcher pair = PAIR.matcher(line.content());
      Matcher gap = GAP.matcher(text);

      if (pair.matches() || gap.lookingAt()) {
        indexes.add(Long.parseLong(pair.matches() ? pair.group(1) : gap.group(1)));
        pairs.addAll(pair.matches() ? List.of(pair) : List.of());
      } else {
        others += line.content().isEmpty() ? 0 : 1;
      }
    }
    if (pairs.isEmpty()
        || others > pairs.size()
        || IntStream.range(1, indexes.size())
            .anyMatch(i -> indexes.get(i) - indexes.get(i - 1) != 1)) {
      return false;
    }
    boolean numerals =
        pairs.stream()
            .allMatch(
                pair ->
                    pair.group(2).length() == 3
                        || (pair.group(2).matches("[0-9]{1,5}")
                            && Integer.parseInt(pair.group(2)) < base));
    if (numerals && pairs.size() > 1 && base == 10) {
      throw new BadInputException(
          "the list has two readings, as a b-file and as numerals with a space; add --input bfile"
              + " or --input lines");
    }
    return pairs.size() > 1
        || (!numerals && pairs.get(0).group(1).length() < pairs.get(0).group(2).length() - 1);
  }

  /** Reports every term. */
  public void check(Lines lines) throws IOException {
    for (Lines.Line next = lines.next(); next != null; next = lines.next()) {
      Lines.Line line = next;
      String content = line.content();
      Matcher header = HEADER.matcher(Text.normalized(line.text()));
      Matcher gap = GAP.matcher(line.text());
      last = gap.lookingAt() ? Long.valueOf(gap.group(1)) : last;
      if (header.matches()) {
        read(header);
      } else if (Text.normalized(line.text()).startsWith(OURS)) {
        throw new BadInputException(
            "line "
                + line.number()
                + " should say how the values are meant, but has been changed; mend it, or remove"
                + " it and give -b");
      } else if (line.marksStop()) {
        auditor.stopped(line.number());
      } else if (gap.lookingAt()) {
        auditor.entry(
            line.number(),
            () -> Checked.not("only a search can confirm " + Text.quoted(line.text())));
      } else {
        read(line, content);
      }
    }
    if (first != null && layout == ListFormat.BFILE) {
      auditor.log.note("Its first index is " + first + ".");
    }
  }

  private void read(Lines.Line line, String content) {
    line.passOverRest(auditor);
    if (last == null
        && !PAIR.matcher(content).matches()
        && content.matches("[^=]{0,200}\\p{L}{3}[^=]{0,200}")) {
      auditor.title(line.number(), content);
    } else if (!Lines.isRule(content)) {
      auditor.entry(line.number(), () -> term(line, content));
    }
  }

  private void read(Matcher header) {
    boolean swept = header.group(2).equals("index");
    String named = Objects.requireNonNullElse(header.group(5), "");
    layout = swept ? ListFormat.BFILE_BY_BASE : layout;
    base = swept ? base : auditor.base((int) Text.number("the base", header.group(2), Limits.BASE));
    inBase = header.group(4).equals("that base");
    multipliers =
        named.isEmpty() || named.equals("any")
            ? List.of()
            : Quantities.ratios(named, OptionalInt.empty());
    auditor.log.took(layout);
    auditor.told(
        Optional.of(Side.valueOf(header.group(1).toUpperCase(Locale.ROOT))),
        !named.isEmpty(),
        header.group(3).equals("allowed") ? ClaimRules.Zeros.SUPPLIED : ClaimRules.Zeros.BARRED);
  }

  private Checked term(Lines.Line line, String content) {
    line.requireWhole();
    Matcher pair = PAIR.matcher(content);
    if (!pair.matches()) {
      Numerals.refuseMangled(content.substring(content.lastIndexOf(' ') + 1));
      last = last == null ? null : last + 1;
      throw new BadInputException(Text.quoted(content) + " is not an index and a value");
    }
    Long before = last;
    last = Long.valueOf(pair.group(1));
    if (guessed
        && layout == ListFormat.BFILE
        && before != null
        && last - before != 1
        && multipliers.isEmpty()
        && auditor.rules().side().isEmpty()) {
      throw new BadInputException(
          Text.quoted(content)
              + " does not have the next index; if this is a b-file, add --input bfile");
    }
    first = first == null ? last : first;
    if (layout == ListFormat.BFILE && before != null && last - before != 1) {
      auditor.log.skip(line.number(), "an index that does not count up by one", pair.group(1));
    }
    if (layout == ListFormat.BFILE_BY_MULTIPLIER && last == 1) {
      return Checked.not(Text.quoted(content) + " is trivial, as its multiplier is 1");
    }
    int radix =
        layout == ListFormat.BFILE_BY_BASE
            ? auditor.base((int) Text.number("the base", pair.group(1), Limits.BASE)).getAsInt()
            : base.orElse(10);
    List<Ratio> named =
        layout == ListFormat.BFILE_BY_MULTIPLIER
            ? List.of(Quantities.ratio(pair.group(1), OptionalInt.empty()))
            : multipliers;
    auditor.indexedBy(
        switch (layout) {
          case BFILE_BY_BASE -> Listed.Index.BASE;
          case BFILE_BY_MULTIPLIER -> Listed.Index.MULTIPLIER;
          default -> Listed.Index.PLACE;
        });
    boolean saysNone =
        pair.group(2).equals("-1") || (pair.group(2).equals("0") && layout != ListFormat.BFILE);
    if (saysNone) {
      return auditor.noExample(radix, named, content);
    }
    return auditor.lone(pair.group(2), OptionalInt.of(radix), inBase, named);
  }
}
