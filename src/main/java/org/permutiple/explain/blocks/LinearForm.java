package org.permutiple.explain.blocks;

import static org.permutiple.support.prose.Sentence.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.permutiple.explain.working.Words;
import org.permutiple.support.prose.Sentence;

/**
 * A sum such as 10·X + F + 7.
 *
 * @param terms the factor of each unknown, in the order in which they are written. The constant has
 *     an empty name
 */
record LinearForm(Map<String, BigInteger> terms) {
  BigInteger factor(String unknown) {
    return terms.getOrDefault(unknown, BigInteger.ZERO);
  }

  Sentence written() {
    List<Object> added = new ArrayList<>();
    terms.forEach((name, factor) -> added.add(name.isEmpty() ? factor : Words.times(factor, name)));
    return formula(Sentence.joined(added, " + "));
  }
}
