package org.permutiple.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.permutiple.math.Argument;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.question.Solution;
import org.permutiple.report.page.Carries;
import org.permutiple.report.page.Fields;

/** The fields that answers share; docs/formats.md describes them. */
public final class AnswerFields {
  /** The columns of CSV that a row has. */
  public static final List<String> ROW =
      List.of("base", "multiplier", "product", "multiplicand", "carries");

  private AnswerFields() {}

  public static Fields row(Permutiple row) {
    return row(Equation.of(row));
  }

  public static Fields row(Equation row) {
    return Fields.of("base", row.base())
        .put("multiplier", row.multiplier())
        .put("product", row.product())
        .put("multiplicand", row.multiplicand())
        .put("carries", new Carries(row.carries()));
  }

  /** The row of the least multiplier; and of a joint question, the others beside it. */
  public static Fields row(Solution solution, Query question) {
    Side side = question.side();
    Fields least = row(solution.equation());
    return !question.isJoint()
        ? least
        : least
            .put("multipliers", multipliers(solution))
            .put(side.partner("products", "multiplicands"), partners(solution, side));
  }

  /** A row for CSV, where the values of several multipliers share a cell. */
  public static Fields cells(Solution solution, Side side) {
    return Fields.of("base", solution.equation().base())
        .put("multiplier", multipliers(solution))
        .put(side.toString(), side.subject(solution.product(), solution.multiplicand()))
        .put(side.partner("product", "multiplicand"), partners(solution, side))
        .put(
            "carries",
            solution.equations().stream().map(one -> new Carries(one.carries())).toList());
  }

  /** The multipliers that work for a row. */
  public static List<Ratio> multipliers(Solution solution) {
    return solution.equations().stream().map(Equation::multiplier).toList();
  }

  /** The numeral that each of them sets beside the subject. */
  public static List<Numeral> partners(Solution solution, Side side) {
    return solution.equations().stream()
        .map(one -> side.partner(one.product(), one.multiplicand()))
        .toList();
  }

  /** What names a class. */
  public static Fields named(ConjugacyClass named) {
    return Fields.of("base", named.base())
        .put("multiplier", named.multiplier())
        .put("reference", named.reference())
        .put("beta", named.beta());
  }

  /** The leading-zero rule, and the side where it is not the usual one. */
  public static Fields rules(Query question) {
    return Fields.of("leading_zeros", question.leadingZeros())
        .flag("any_multiplier", question.anyMultiplier())
        .putIf(question.side() == Side.PRODUCT, "by", Side.PRODUCT);
  }

  /** What one case is about. */
  public static Fields subject(QueryCase thisCase) {
    Fields fields = Fields.of("base", thisCase.base());
    if (thisCase.multipliers().size() > 1
        || (thisCase.query().isJoint() && thisCase.tried().isNamed())) {
      fields.put("multipliers", thisCase.multipliers());
    } else if (thisCase.tried().isNamed()) {
      fields.put("multiplier", thisCase.multipliers().get(0));
    }
    thisCase.length().ifPresent(length -> fields.put("length", length));
    return fields
        .put("reference", thisCase.digits())
        .put("beta", thisCase.givenClass().map(ConjugacyClass::beta))
        .with(rules(thisCase.query()))
        .flag("restricted", thisCase.restrictsMembers());
  }

  /** The subject of a question with one case, and else only its rules. */
  public static Fields subject(Query question) {
    return question.isSweep() ? rules(question) : subject(question.first());
  }

  public static Fields method(Method method) {
    return Fields.of("engine", method.name())
        .putIf(!method.checkedBy().isEmpty(), "checked_by", method.checkedBy())
        .putIf(!method.shares().isEmpty(), "check_shares", method.shares());
  }

  /** The value of the field {@code reason}, for a question about either numeral. */
  public static Fields reason(Reason reason, Side side) {
    Fields fields = Fields.of("kind", reason.kind());
    if (reason instanceof Reason.ImpossibleColumn r) {
      fields.put("position", r.position()).put("column", r.column()).put("carry", r.carry());
    } else if (reason instanceof Reason.Unbalanced r) {
      fields.put("carry", r.carry()).put("entered", r.entered()).put("left", r.left());
    } else if (reason instanceof Reason.NoZeroCarry r) {
      fields.put("carries", r.carries());
    } else if (reason instanceof Reason.Disconnected r) {
      fields.put("groups", r.groups()).put("columns", r.columns());
    } else if (reason instanceof Reason.LeadingZero r) {
      fields.put("columns", r.columns());
    } else if (reason instanceof Reason.DigitSum r) {
      fields.put("base", r.base()).put("multiplier", r.multiplier()).put("digit_sum", r.digitSum());
    } else if (reason instanceof Reason.NoCircuit r) {
      fields
          .put("multiplier", r.multiplier())
          .put("carries", r.carries())
          .put("middles", r.middles())
          .put("entered", r.entered())
          .put("left", r.left());
    } else if (reason instanceof Reason.NoLength r) {
      fields.put("any_length", true).put("method", r.method()).put("states", r.states());
    } else if (reason instanceof Reason.NoSuchSum r) {
      fields
          .flag("any_length", r.anyLength())
          .put("method", "balance-rows")
          .put("states", r.states());
    } else if (reason instanceof Reason.NoBalance r) {
      fields
          .flag("any_length", r.anyLength())
          .put("method", "balance")
          .put("states", r.arguments().stream().mapToLong(Argument::states).sum())
          .put("arguments", r.arguments().stream().map(one -> argument(one, side)).toList());
    }
    return fields.put("text", Phrases.reason(reason));
  }

  private static Fields argument(Argument argument, Side side) {
    return Fields.of("multipliers", argument.multipliers())
        .put("conditions", argument.conditions())
        .put("states", argument.states())
        .put("steps", argument.steps().stream().map(step -> step(step, side)).toList());
  }

  private static Fields step(Argument.Step step, Side side) {
    Fields fields = Fields.of("test", step.test().name().toLowerCase(Locale.ROOT));
    switch (step.test()) {
      case REACH -> {}
      case WEIGHTS -> fields.put("weights", step.weights());
      case RESIDUES ->
          fields
              .put("weights", step.weights())
              .put("modulus", step.modulus())
              .put("per_column", step.perColumn());
      case SPLIT -> fields.put("path", step.path());
    }
    return fields.put(
        "removed", step.dropped().stream().map(column -> productFirst(column, side)).toList());
  }

  /** A column that has the subject's digit first, in the usual order. */
  private static List<Integer> productFirst(List<Integer> column, Side side) {
    List<Integer> digits = new ArrayList<>(column);
    Collections.rotate(digits, side == Side.PRODUCT ? 0 : -1);
    return digits;
  }
}
