package org.permutiple.explain.blocks;

import static org.permutiple.support.prose.Sentence.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.permutiple.explain.working.Words;
import org.permutiple.support.prose.Sentence;

/**
 * A sum such as 10·X + F + 7.
 *
 * @param terms the factor of each unknown, in the order in which they are written
 * @param constant what is added to them
 */
record LinearForm(Map<String, BigInteger> terms, BigInteger constant) {
  static final LinearForm ZERO = of(BigInteger.ZERO);

  static LinearForm of(BigInteger constant) {
    return new LinearForm(Map.of(), constant);
  }

  static LinearForm of(BigInteger factor, String unknown) {
    return new LinearForm(Map.of(unknown, factor), BigInteger.ZERO);
  }

  BigInteger factor(String unknown) {
    return terms.getOrDefault(unknown, BigInteger.ZERO);
  }

  LinearForm plus(LinearForm other) {
    Map<String, BigInteger> all = new LinkedHashMap<>(terms);
    other.terms.forEach((unknown, factor) -> all.merge(unknown, factor, BigInteger::add));
    return new LinearForm(all, constant.add(other.constant));
  }

  /** It, with its terms in their order. No factor is negative. */
  Sentence written() {
    List<Sentence> added = new ArrayList<>();
    terms.forEach((unknown, factor) -> added.add(Words.times(factor, unknown)));
    added.add(formula(constant).onlyIf(constant.signum() != 0));
    return formula(Sentence.joined(added, " + "));
  }
}
