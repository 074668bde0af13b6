package org.permutiple.run.legacy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Problem;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.classes.MatchingModel;
import org.permutiple.solve.choco.classes.TourModel;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.solve.count.merge.MergeCount;
import org.permutiple.solve.engine.Cut;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/** Makes the parts of a task of format 1 again, in today's form. */
public final class FormatOneParts {
  /**
   * The field {@code cut_at} was a depth, with this added for tours where the carries outnumber the
   * digits.
   */
  private static final int WIDE_TOURS = 100;

  /** For {@code merge} it was a prime, or this number of direct ranges. */
  private static final int DIRECT_RANGES = 1_000;

  private FormatOneParts() {}

  /** The saved state with its algorithm and its parts, if they can be made again. */
  public static Optional<TaskProgress.State> restore(
      Task task, TaskProgress.State saved, SearchBudget effort) {
    EngineKind engine = task.algorithm().engine();
    if (engine == EngineKind.MERGE && saved.parts() != DIRECT_RANGES) {
      return Optional.of(saved.of("merge/hashed", MergeCount.Hashed.residues(saved.parts())));
    }
    if (engine == EngineKind.MERGE || engine == EngineKind.MULTIPLES) {
      // These parts were just numbered, and today's ranges are the same ones in the same order.
      String method = engine == EngineKind.MERGE ? "merge/direct" : task.method();
      return Optional.of(saved.of(method, task.by(method).split(effort).parts()));
    }
    // The first release did not store the depth, so each is tried.
    int[] cuts =
        saved.marks().get("cut_at") instanceof Integer cut
            ? new int[] {cut}
            : IntStream.rangeClosed(0, Split.DEEPEST_CUT).toArray();
    for (int cut : cuts) {
      String method =
          engine == EngineKind.CLASSES && cut > 0
              ? classModel(task.problem().searched(), cut)
              : task.method();
      List<Part> parts = parts(task.by(method), cut % WIDE_TOURS, effort);
      if (parts.size() == saved.parts() && fingerprint(parts).equals(saved.marks().get("cut"))) {
        return Optional.of(saved.of(method, parts));
      }
      if (parts.size() > Split.MOST_PARTS) {
        break;
      }
    }
    return Optional.empty();
  }

  private static String classModel(Problem problem, int cut) {
    if (problem.fitsBitSets() && new MatchingModel.Declared().refusal(problem).isEmpty()) {
      return "classes/matching";
    }
    boolean narrowTours =
        problem.carryCount() < problem.base()
            && new TourModel.Declared().refusal(problem).isEmpty();
    return narrowTours || cut >= WIDE_TOURS ? "classes/tours" : "classes/multiplicity";
  }

  /** One model was cut with fewer constraints than it was searched with. */
  private static List<Part> parts(Task task, int depth, SearchBudget effort) {
    Problem problem = task.problem().searched();
    SearchBudget atDepth = effort.cut(new Cut.AtDepth(depth));
    return task.method().equals("positions")
        ? ChocoSearch.cut(
            () -> PositionsModel.of(problem, positionRules(problem), effort),
            1,
            problem.length(),
            atDepth)
        : task.split(atDepth).parts();
  }

  /** The paper's rules, from before a column knew of σ; under a β, from before it had σ at all. */
  private static List<ModelRule> positionRules(Problem problem) {
    List<ModelRule> rules =
        new ArrayList<>(
            ModelRules.of(
                problem.beta() == null ? EngineKind.SIGMA : EngineKind.POSITIONS, problem));
    rules.set(0, ArithmeticRules.column(problem.under(Conditions.NONE)));
    rules.replaceAll(rule -> byCardinality(rule, problem));
    return rules;
  }

  /** Those releases counted digits by Choco's own constraint, which prunes otherwise. */
  private static ModelRule byCardinality(ModelRule rule, Problem problem) {
    boolean ofSubject = rule.name().equals(RearrangementRules.GIVEN_DIGITS);
    if (!ofSubject && !rule.name().equals(RearrangementRules.DIGIT_COUNTS)) {
      return rule;
    }
    return rule.postedAs(
        (x, wanted) -> {
          IntVar[] subject = x.digits().subject();
          IntVar[] partner = problem.frame().side().partner(x.digits().p(), x.digits().q());
          List<IntVar[]> counted =
              problem.digits() == null
                  ? List.of(subject, partner)
                  : List.<IntVar[]>of(ofSubject ? subject : partner);
          RearrangementRules.postCardinality(problem, x.digits().model(), wanted, counted);
        });
  }

  private static String fingerprint(List<Part> parts) {
    CRC32 fingerprint = new CRC32();
    ByteBuffer word = ByteBuffer.allocate(Integer.BYTES);
    for (Part part : parts) {
      part.choices().forEach(choice -> fingerprint.update(word.putInt(0, choice).array()));
      fingerprint.update(part.mirrored() ? 1 : 0);
    }
    return Long.toHexString(fingerprint.getValue());
  }
}
