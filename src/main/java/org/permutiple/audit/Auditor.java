package org.permutiple.audit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.support.notation.Text;

/**
 * Turns the entries of a list into {@link Finding}s. The reader of each format finds an entry, and
 * hands {@link #entry} a check that is made of the tests here.
 *
 * <p>A check has three ways to end. It returns that the entry is true, or could not all be tested;
 * it throws a {@link Falsehood}; or it throws a {@link BadInputException}, and the entry is
 * unreadable.
 */
public final class Auditor {
  /** How the list has been read so far. */
  public final Reading log;

  /** The tests of whole classes. */
  public final ClassClaims classes = new ClassClaims();

  private final OptionalInt base;
  private final Optional<Boolean> inBase;
  private final Consumer<Finding> sink;
  private ClaimRules rules;
  private String lineText = "";
  private @Nullable Equation lastRow;
  private boolean allTrue = true;
  private @Nullable Consumer<Listed> whole;

  /**
   * Checks entries under the command's options.
   *
   * @param base the base stated, if any
   * @param inBase whether lone numbers are numerals in the base or decimal values, if that is said
   */
  public Auditor(
      OptionalInt base,
      Optional<Boolean> inBase,
      ClaimRules rules,
      Reading log,
      Consumer<Finding> sink) {
    this.log = log;
    this.base = base;
    this.inBase = inBase;
    this.rules = rules;
    this.sink = sink;
  }

  /** An auditor with the same options that reports elsewhere, to try a reading. */
  public Auditor trial(Consumer<Finding> findings) {
    return new Auditor(base, inBase, rules, new Reading(), findings);
  }

  /** An auditor with no options that reports alike, for entries that are of another question. */
  public Auditor apart() {
    return new Auditor(OptionalInt.empty(), Optional.empty(), ClaimRules.PLAIN, log, sink);
  }

  /** Shows each true entry to a test of the whole list, which may throw a {@link Falsehood}. */
  public void showTo(Consumer<Listed> test) {
    whole = test;
  }

  /** Whether the list is also tested as a whole. */
  public boolean testsWhole() {
    return whole != null;
  }

  /** Takes what a list says of itself, from here on. */
  public void told(Optional<Side> role, boolean wide, ClaimRules.Zeros zeros) {
    rules = rules.told(role, wide, zeros);
  }

  /** The base stated on the command line. */
  public OptionalInt base() {
    return base;
  }

  /** The base of one entry, which must not contradict the command's. */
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

  /** What decides its claims. */
  public ClaimRules rules() {
    return rules;
  }

  /** Moves to a line. All that is reported from now on belongs to it. */
  public void at(long line, String text) {
    log.line = line;
    lineText = text;
  }

  /** Counts a finding, and sends it on. */
  public void report(Finding finding) {
    log.count(finding);
    allTrue &= finding.kind() == Finding.Kind.TRUE;
    sink.accept(finding);
  }

  /** Runs the check of one entry, and reports how it ends. */
  public void entry(Supplier<Checked> check) {
    log.entries++;
    report(finding(check));
  }

  private Finding finding(Supplier<Checked> check) {
    try {
      Optional<String> gap = check.get().gap();
      return new Finding(
          log.line, gap.isEmpty() ? Finding.Kind.TRUE : Finding.Kind.UNCHECKED, gap.orElse(""));
    } catch (Falsehood e) {
      return new Finding(log.line, Finding.Kind.FALSE, Objects.requireNonNull(e.getMessage()));
    } catch (BadInputException e) {
      return new Finding(
          log.line,
          Finding.Kind.UNREADABLE,
          lineText.indexOf('\uFFFD') >= 0
              ? "the line has a byte that is not UTF-8; save the file as UTF-8"
              : Objects.requireNonNull(e.getMessage()));
    }
  }

  /** Reports an entry that cannot be read. */
  public void unreadable(@Nullable String cause) {
    entry(
        () -> {
          throw new BadInputException(String.valueOf(cause));
        });
  }

  /** Reports an entry that can be read, and not tested. */
  public void unchecked(String why) {
    entry(() -> Checked.not(why));
  }

  /** Reports the mark of an answer that was cut short, or may lack rows. */
  public void stopped() {
    log.stopped = true;
    unchecked("the answer says here that it is not whole");
  }

  /** Reports a first line that is taken for a title. It is no entry. */
  public void title(String text) {
    log.count("title");
    report(new Finding(log.line, Finding.Kind.UNCHECKED, "taken as a title: " + Text.quoted(text)));
  }

  /** Reports the numerals of a remark, which may claim something of the entry beside it. */
  public void remark(String text) {
    log.count("remark");
    String numerals = String.join(", ", Reading.numerals(text));
    if (!numerals.isEmpty()) {
      report(
          new Finding(
              log.line,
              Finding.Kind.UNCHECKED,
              "nothing was tested of " + numerals + " in the remark " + Text.quoted(text)));
    }
  }

  /**
   * The equation that makes a row's claim true, and fits its other cells.
   *
   * @param role what the claim's lone number is, if the row says so
   */
  public Equation confirm(
      Claim claim, List<Ratio> named, Optional<Side> role, Predicate<Equation> fits) {
    ClaimRules own = rules.told(role, false, rules.zeros());
    List<Equation> equations =
        own.verdict(claim, named).equationsOf(claim).stream().filter(fits).toList();
    Falsehood.unless(!equations.isEmpty(), "no one permutiple has all the cells of this row");
    show(claim, equations, named, own);
    return equations.get(0);
  }

  private Checked show(Claim claim, List<Equation> equations, List<Ratio> named, ClaimRules own) {
    lastRow = claim.isLone() ? null : equations.get(0);
    if (whole != null) {
      Optional<Numeral> lone = Optional.of(claim.number()).filter(unused -> claim.isLone());
      whole.accept(
          new Listed(
              log.line,
              log.entries,
              claim.number().base(),
              lone,
              equations,
              named,
              own,
              log.format));
    }
    return Checked.TRUE;
  }

  /** Reports an equation as an entry if it is true, and says whether it is. */
  public boolean takeIfTrue(Claim claim) {
    if (rules.verdict(claim) instanceof Verdict.Holds holds) {
      entry(() -> show(claim, holds.equations(), List.of(), rules));
      lastRow = null;
      return true;
    }
    return false;
  }

  /** The last equation since this was last asked, if every finding since has been true. */
  public @Nullable Equation takeLastRow() {
    Equation row = allTrue ? lastRow : null;
    lastRow = null;
    allTrue = true;
    return row;
  }

  /** Tests a claim that may have multiplier 1. */
  public Checked claim(Claim claim, Object written) {
    if (claim.isTrivial()) {
      String quoted = Text.quoted(written.toString());
      Falsehood.unless(
          claim.number().value().equals(claim.multiplicand().orElseThrow().value()),
          quoted + " is false");
      return Checked.not(quoted + " is trivial, as its multiplier is 1");
    }
    return show(claim, rules.verdict(claim).equationsOf(written), List.of(), rules);
  }

  /** Tests the claim that an index has no example. */
  public Checked noExample(int radix, List<Ratio> named, String written) {
    if (whole == null || !log.format.hasLeastTerms()) {
      return Checked.not(
          Text.quoted(written)
              + " says that there is no such number, which only --complete can confirm, where the"
              + " index is the base or the multiplier");
    }
    whole.accept(
        new Listed(
            log.line, log.entries, radix, Optional.empty(), List.of(), named, rules, log.format));
    return Checked.TRUE;
  }

  /**
   * Tests a lone number, which is taken as a numeral of the base or as a decimal value. If it holds
   * only the other way, its failure says so.
   */
  public Checked lone(String text, OptionalInt stated, boolean asNumeral, List<Ratio> named) {
    log.loneNumbers.met(log.line);
    if (log.entries == 1 && text.equals("0") && isZeroOutside()) {
      return Checked.not("'0' is trivial, as it is every multiple of itself");
    }
    try {
      Numeral number = Claims.lone(text, stated, asNumeral);
      List<Equation> equations = rules.verdict(Claim.of(number), named).equationsOf(text);
      show(Claim.of(number), equations, named, rules);
      log.loneNumbers.held(log.line, number, equations);
      return Checked.TRUE;
    } catch (Falsehood | BadInputException e) {
      if (holds(text, stated, asNumeral, named) || !holds(text, stated, !asNumeral, named)) {
        throw e;
      }
      String numeral = "a numeral in base " + stated.orElse(10);
      String hint =
          "%s is not a permutiple as %s, but is one as %s; for that add --in-base%s"
              .formatted(
                  Text.quoted(text),
                  asNumeral ? numeral : "a decimal value",
                  asNumeral ? "a decimal value" : numeral,
                  asNumeral ? "=false" : "");
      throw asNumeral && e instanceof BadInputException
          ? new BadInputException(hint)
          : new Falsehood(hint);
    }
  }

  /** Whether 0 would be false, though many published lists start with it. */
  private boolean isZeroOutside() {
    Optional<Query> asked = rules.asked().apply(base.orElse(10));
    if (whole == null) {
      return rules.zeros() == ClaimRules.Zeros.BARRED || asked.isPresent();
    }
    boolean isBounded = asked.filter(query -> query.first().longest().isPresent()).isPresent();
    return rules.zeros() != ClaimRules.Zeros.SUPPLIED || !(log.format.isBFile() || isBounded);
  }

  private boolean holds(String text, OptionalInt stated, boolean asNumeral, List<Ratio> named) {
    try {
      return stated.orElse(10) != 10
          && rules.verdict(Claim.of(Claims.lone(text, stated, asNumeral)), named)
              instanceof Verdict.Holds;
    } catch (BadInputException e) {
      return false;
    }
  }

  /** Puts a checked class to the command's options, whose conditions apply only to equations. */
  public Checked ofClass(ConjugacyClass subject, Checked checked) {
    base(subject.base());
    Falsehood.unless(
        rules.multipliers().allows(Ratio.of(subject.multiplier())),
        "its multiplier is not among those asked for");
    boolean hasConditions = rules.asked().apply(subject.base()).isPresent();
    return hasConditions
        ? Checked.not("the class is right, but conditions apply only to equations").and(checked)
        : checked;
  }
}
