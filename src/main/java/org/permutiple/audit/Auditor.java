package org.permutiple.audit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;

/**
 * Turns the entries of a list into {@link Finding}s. The reader of each format finds an entry, and
 * hands {@link #entry} a check that is made of the tests here.
 *
 * <p>A check that throws a {@link Falsehood} makes its entry false, and one that throws a {@link
 * BadInputException} makes it unreadable. Otherwise the entry is true, unless the check has said
 * that it {@link #cannotTest} all of it.
 */
public final class Auditor {
  /** How the list has been read so far. */
  public final Reading log;

  /** The tests of whole classes. */
  public final ClassClaims classes = new ClassClaims();

  /** The base stated on the command line. */
  public final OptionalInt base;

  /** Whether lone numbers were said to be numerals in the base, or decimal values. */
  public final Optional<Boolean> inBase;

  /** What decides claims: the command's options, with what the list has said of itself so far. */
  public ClaimRules rules;

  /** A test of the whole list, if there is one. It sees each true entry, and may find it false. */
  public @Nullable Consumer<Listed> whole;

  private final Consumer<Finding> sink;
  private String lineText = "";
  private String gap = "";
  private @Nullable Equation lastRow;

  /** Checks entries under the command's options. */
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

  /** The base that an entry names, which must not contradict the command's. */
  public OptionalInt base(String written) {
    int own = (int) Text.number("the base", written, Limits.BASE);
    if (base.orElse(own) != own) {
      throw new BadInputException("base " + own + " contradicts --base " + base.getAsInt());
    }
    return OptionalInt.of(own);
  }

  /** Moves to a line. All that is reported from now on belongs to it. */
  public void at(long line, String text) {
    log.line = line;
    lineText = text;
  }

  /** Counts a finding, and sends it on. */
  public void report(Finding finding) {
    log.count(finding);
    lastRow = finding.kind() == Finding.Kind.TRUE ? lastRow : null;
    sink.accept(finding);
  }

  /** Reports something of the present line that is no entry, and was not tested. */
  public void passOver(String what, String detail) {
    log.passOver(what, "");
    report(new Finding(log.line, Finding.Kind.UNCHECKED, detail));
  }

  /** Runs the check of one entry, and reports how it ends. */
  public void entry(Runnable check) {
    log.entries++;
    report(finding(check));
  }

  private Finding finding(Runnable check) {
    try {
      gap = "";
      check.run();
      return new Finding(log.line, gap.isEmpty() ? Finding.Kind.TRUE : Finding.Kind.UNCHECKED, gap);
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

  /** Says, within a check, why some of its entry is not tested. */
  public void cannotTest(String why) {
    gap = why;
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
    entry(() -> cannotTest(why));
  }

  /** Reports the mark of an answer that was cut short, or may lack rows. */
  public void stopped() {
    log.isStopped = true;
    unchecked("the answer says here that it is not whole");
  }

  /** The equations that make a claim true under some rules. Its falsehood quotes it as written. */
  public static List<Equation> equations(ClaimRules own, Claim claim, Object written) {
    try {
      return own.equations(claim);
    } catch (Falsehood e) {
      throw new Falsehood(
          Text.quoted(written.toString()) + " " + e.predicate() + ": " + e.getMessage());
    }
  }

  /** Shows a true claim to the test of the whole list. */
  public void show(ClaimRules own, Claim claim, List<Equation> equations) {
    lastRow = claim.isLone() ? null : equations.get(0);
    if (whole != null) {
      whole.accept(new Listed(log.line, log.entries, claim, equations, own, log.format));
    }
  }

  /** Reports an equation as an entry if it is true, and says whether it is. */
  public boolean takeIfTrue(Claim claim) {
    List<Equation> rows;
    try {
      rows = rules.equations(claim);
    } catch (Falsehood e) {
      return false;
    }
    entry(() -> show(rules, claim, rows));
    lastRow = null;
    return true;
  }

  /** The last equation since this was last asked, unless a finding after it was not true. */
  public @Nullable Equation takeLastRow() {
    Equation row = lastRow;
    lastRow = null;
    return row;
  }

  /** Tests a claim that may have multiplier 1. */
  public void claim(Claim claim, Object written) {
    if (claim.isTrivial()) {
      String quoted = Text.quoted(written.toString());
      Falsehood.unless(
          claim.number().value().equals(claim.multiplicand().orElseThrow().value()),
          quoted + " is false");
      cannotTest(quoted + " is trivial, as its multiplier is 1");
    } else {
      show(rules, claim, equations(rules, claim, written));
    }
  }

  /** Tests the claim that an index has no example. */
  public void noExample(int radix, List<Ratio> named, String written) {
    if (whole != null && log.format.hasLeastTerms()) {
      show(rules, Claim.of(Numeral.of(radix, List.of(0)), named), List.of());
    } else {
      cannotTest(
          Text.quoted(written)
              + " says that there is no such number, which only --complete can confirm, where the"
              + " index is the base or the multiplier");
    }
  }

  /**
   * Tests a lone number, which is taken as a numeral of the base or as a decimal value. If it holds
   * only the other way, its failure says so.
   */
  public void lone(String text, OptionalInt stated, boolean asNumeral, List<Ratio> named) {
    if (log.entries == 1 && text.equals("0") && isZeroOutside()) {
      cannotTest("'0' is trivial, as it is every multiple of itself");
      return;
    }
    Claim claim;
    List<Equation> rows;
    try {
      claim = Claim.of(Claims.lone(text, stated, asNumeral), named);
      rows = equations(rules, claim, text);
    } catch (Falsehood | BadInputException e) {
      Supplier<Boolean> otherWay =
          () -> rules.holds(Claim.of(Claims.lone(text, stated, !asNumeral), named));
      if (stated.orElse(10) == 10 || !Text.tried(otherWay).orElse(false)) {
        throw e;
      }
      String cause =
          e.getMessage()
              + "; it holds as "
              + (asNumeral ? "a decimal value, with --in-base=false" : "a numeral, with --in-base");
      throw e instanceof Falsehood ? new Falsehood(cause) : new BadInputException(cause);
    }
    show(rules, claim, rows);
    log.held(claim, rows);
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
}
