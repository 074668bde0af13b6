import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** The doubles with the digits of 43512 in base 6, class by class. Position 0 is the units. */
public final class PaperClasses {
  private static final int BASE = 6;
  private static final int N = 2;
  private static final List<Integer> DIGITS = List.of(2, 1, 5, 3, 4);

  private PaperClasses() {}

  public static void main(String[] args) {
    int length = DIGITS.size();
    Model model = new Model();
    IntVar[] p = model.intVarArray("p", length, DIGITS.stream().mapToInt(d -> d).toArray());
    IntVar[] q = model.intVarArray("q", length, 0, BASE - 1);
    IntVar[] c = model.intVarArray("c", length + 1, 0, N - 1);
    IntVar[] sigma = model.intVarArray("sigma", length, 0, length - 1);
    model.allDifferent(p).post(); // The product has each digit once.
    model.allDifferent(sigma).post();
    model.arithm(c[0], "+", c[length], "=", 0).post(); // Nothing is carried in, or out.
    for (int j = 0; j < length; j++) {
      model.element(q[j], p, sigma[j], 0).post(); // q[j] = p[σ(j)]
      q[j].mul(N).add(c[j]).eq(c[j + 1].mul(BASE).add(p[j])).post(); // Theorem 1
    }

    // A class is named by β: the digit DIGITS[β(j)] stands above DIGITS[j], in every member.
    Map<String, List<String>> classes = new TreeMap<>();
    while (model.getSolver().solve()) {
      Integer[] beta = new Integer[length];
      String product = "";
      for (int j = 0; j < length; j++) {
        beta[DIGITS.indexOf(p[j].getValue())] = DIGITS.indexOf(q[j].getValue());
        product = p[j].getValue() + product;
      }
      classes.computeIfAbsent(List.of(beta).toString(), name -> new ArrayList<>()).add(product);
    }
    classes.forEach((beta, all) -> System.out.println(beta + " " + all.stream().sorted().toList()));
  }
}
