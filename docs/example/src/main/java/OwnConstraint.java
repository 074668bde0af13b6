import org.permutiple.ChocoModel;
import org.permutiple.Permutiples;
import org.permutiple.question.Question;

/** Lists the six-digit triples in which no digit keeps its place, and whose carries sum to 6. */
public final class OwnConstraint {
  private OwnConstraint() {}

  public static void main(String[] args) {
    ChocoModel stated = Permutiples.model(Question.builder().multiplier(3).length(6).build());
    for (int j = 0; j < 6; j++) {
      stated.model().arithm(stated.product()[j], "!=", stated.multiplicand()[j]).post();
    }
    stated.model().sum(stated.carries(), "=", 6).post();
    while (stated.model().getSolver().solve()) {
      System.out.println(stated.decode());
    }
  }
}
