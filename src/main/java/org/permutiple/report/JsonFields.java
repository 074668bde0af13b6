package org.permutiple.report;

import org.permutiple.math.Equation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.question.Solution;
import org.permutiple.report.page.Json;

/** {@link AnswerFields}, until every report gives those. */
public final class JsonFields {
  private JsonFields() {}

  public static Json row(Json json, Permutiple row) {
    return json.add(AnswerFields.row(row));
  }

  public static Json row(Json json, Equation row) {
    return json.add(AnswerFields.row(row));
  }

  public static Json row(Json json, Solution solution, Query question) {
    return json.add(AnswerFields.row(solution, question));
  }

  public static Json rules(Json json, Query question) {
    return json.add(AnswerFields.rules(question));
  }

  public static Json subject(Json json, QueryCase thisCase) {
    return json.add(AnswerFields.subject(thisCase));
  }

  public static Json method(Json json, Method method) {
    return json.add(AnswerFields.method(method));
  }

  public static Json ending(Json json, Ending ending) {
    return json.add(ending.fields());
  }

  public static Json reason(Json json, Reason reason) {
    return json.put("reason", AnswerFields.reason(reason, Side.MULTIPLICAND));
  }
}
