package org.permutiple.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.permutiple.math.Argument;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.question.Solution;
import org.permutiple.report.page.Json;

/** The fields that answers share; docs/formats.md describes them. */
public final class JsonFields {
  private JsonFields() {}

  public static Json row(Json json, Permutiple row) {
    return row(json, Equation.of(row));
  }

  public static Json row(Json json, Equation row) {
    return json.put("base", row.base())
        .put("multiplier", row.multiplier())
        .put("product", row.product())
        .put("multiplicand", row.multiplicand())
        .numbers("carries", row.carries());
  }

  public static Json row(Json json, Solution solution, Query question) {
    row(json, solution.equation());
    Side side = question.side();
    return !question.isJoint()
        ? json
        : json.put("multipliers", solution.equations().stream().map(Equation::multiplier).toList())
            .put(
                side.partner("products", "multiplicands"),
                solution.equations().stream()
                    .map(one -> side.partner(one.product(), one.multiplicand()))
                    .toList());
  }

  /** The leading-zero rule, and the side where it is not the usual one. */
  public static Json rules(Json json, Query question) {
    json.put("leading_zeros", question.leadingZeros())
        .flag("any_multiplier", question.anyMultiplier());
    return question.side() == Side.PRODUCT ? json.put("by", Side.PRODUCT) : json;
  }

  public static Json subject(Json json, QueryCase thisCase) {
    json.put("base", thisCase.base());
    if (thisCase.multipliers().size() > 1
        || (thisCase.query().isJoint() && thisCase.tried().isNamed())) {
      json.put("multipliers", thisCase.multipliers());
    } else if (thisCase.tried().isNamed()) {
      json.put("multiplier", thisCase.multipliers().get(0));
    }
    thisCase.length().ifPresent(length -> json.put("length", length));
    thisCase.digits().ifPresent(digits -> json.put("reference", digits));
    thisCase.givenClass().ifPresent(given -> json.put("beta", given.beta()));
    return rules(json, thisCase.query()).flag("restricted", thisCase.restrictsMembers());
  }

  public static Json method(Json json, Method method) {
    json.put("engine", method.name());
    if (!method.checkedBy().isEmpty()) {
      json.put("checked_by", method.checkedBy());
    }
    return method.shared().isEmpty()
        ? json
        : json.put("check_shares", List.of(method.shared().split("\\+", -1)));
  }

  /** The engine and the status that end a streamed answer. */
  public static Json ending(Json json, Ending ending) {
    method(json, ending.method()).flag("limited", ending.limited());
    ending.stop().ifPresent(cause -> json.put("cause", cause));
    return json.put(
        "status",
        ending.stop().isPresent()
            ? "stopped"
            : ending.method().complete() ? "complete" : "incomplete");
  }

  public static Json reason(Json json, Reason reason) {
    return reason(json, reason, Side.MULTIPLICAND);
  }

  /** A reason, for a question about either numeral. */
  public static Json reason(Json json, Reason reason, Side side) {
    json.name("reason").open().put("kind", reason.kind());
    if (reason instanceof Reason.ImpossibleColumn r) {
      json.put("position", r.position()).put("column", r.column()).put("carry", r.carry());
    } else if (reason instanceof Reason.Unbalanced r) {
      json.put("carry", r.carry()).put("entered", r.entered()).put("left", r.left());
    } else if (reason instanceof Reason.NoZeroCarry r) {
      json.put("carries", r.carries());
    } else if (reason instanceof Reason.Disconnected r) {
      json.put("groups", r.groups()).put("columns", r.columns());
    } else if (reason instanceof Reason.LeadingZero r) {
      json.put("columns", r.columns());
    } else if (reason instanceof Reason.DigitSum r) {
      json.put("base", r.base()).put("multiplier", r.multiplier()).put("digit_sum", r.digitSum());
    } else if (reason instanceof Reason.NoCircuit r) {
      json.put("multiplier", r.multiplier())
          .put("carries", r.carries())
          .put("middles", r.middles())
          .put("entered", r.entered())
          .put("left", r.left());
    } else if (reason instanceof Reason.NoLength r) {
      json.put("any_length", true).put("method", r.method()).put("states", r.states());
    }
    if (reason instanceof Reason.NoBalance r) {
      json.flag("any_length", r.anyLength())
          .put("method", "balance")
          .put("states", r.arguments().stream().mapToLong(Argument::states).sum())
          .array("arguments");
      r.arguments().forEach(argument -> argument(json, argument, side));
      json.end();
    }
    return json.put("text", Phrases.reason(reason)).end();
  }

  private static void argument(Json json, Argument argument, Side side) {
    json.open()
        .put("multipliers", argument.multipliers())
        .put("conditions", argument.conditions())
        .put("states", argument.states())
        .array("steps");
    for (Argument.Step step : argument.steps()) {
      json.open().put("test", step.test().name().toLowerCase(Locale.ROOT));
      switch (step.test()) {
        case REACH -> {}
        case WEIGHTS -> json.put("weights", step.weights());
        case RESIDUES ->
            json.put("weights", step.weights())
                .put("modulus", step.modulus())
                .put("per_column", step.perColumn());
        case SPLIT -> json.put("path", step.path());
      }
      json.put("dropped", step.dropped())
          .put(
              "removed", step.dropped().stream().map(column -> productFirst(column, side)).toList())
          .end();
    }
    json.end().end();
  }

  /** A column that has the subject's digit first, in the usual order. */
  private static List<Integer> productFirst(List<Integer> column, Side side) {
    List<Integer> digits = new ArrayList<>(column);
    Collections.rotate(digits, side == Side.PRODUCT ? 0 : -1);
    return digits;
  }
}
