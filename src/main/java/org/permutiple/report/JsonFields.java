package org.permutiple.report;

import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.question.Case;
import org.permutiple.question.Method;
import org.permutiple.question.Solution;

/** The fields that answers share; docs/formats.md describes them. */
final class JsonFields {
  private JsonFields() {}

  static Json row(Json json, Permutiple row) {
    return json.put("base", row.base())
        .put("multiplier", row.multiplier())
        .put("product", row.product())
        .put("multiplicand", row.multiplicand())
        .put("carries", row.carries());
  }

  static Json row(Json json, Solution solution, boolean joint) {
    row(json, solution.permutiple());
    return !joint
        ? json
        : json.put(
                "multipliers", solution.permutiples().stream().map(Permutiple::multiplier).toList())
            .put("products", solution.permutiples().stream().map(Permutiple::product).toList());
  }

  static Json subject(Json json, Case subject) {
    json.put("base", subject.base());
    if (subject.question().isJoint()) {
      json.put("multipliers", subject.multipliers());
    } else {
      json.put("multiplier", subject.multipliers().get(0));
    }
    subject.length().ifPresent(length -> json.put("length", length));
    subject.digits().ifPresent(digits -> json.put("reference", digits));
    subject.givenClass().ifPresent(given -> json.put("beta", given.beta()));
    return json.put("leading_zeros", subject.conditions().leadingZeros())
        .flag("restricted", subject.restrictsMembers());
  }

  static Json method(Json json, Method method) {
    json.put("engine", method.name());
    return method.checkedBy().isEmpty() ? json : json.put("checked_by", method.checkedBy());
  }

  /** The engine and the status that end a streamed answer. */
  static Json ending(Json json, Ending ending) {
    method(json, ending.method()).flag("limited", ending.limited());
    ending.stop().ifPresent(cause -> json.put("cause", cause));
    return json.put(
        "status",
        ending.stop().isPresent()
            ? "stopped"
            : ending.method().complete() ? "complete" : "incomplete");
  }

  static Json reason(Json json, Reason reason) {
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
    } else if (reason instanceof Reason.NoLength r) {
      json.put("any_length", true).put("method", r.method()).put("states", r.states());
    }
    return json.put("text", Phrases.reason(reason)).end();
  }
}
