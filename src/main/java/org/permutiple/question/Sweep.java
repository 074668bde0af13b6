package org.permutiple.question;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** The cases of a question, one at a time: a sweep over bases can have millions. */
final class Sweep implements Iterator<Case> {
  private final Question question;
  private final Iterator<Integer> bases;
  private List<List<Integer>> sets = List.of();
  private int base;
  private int done;

  Sweep(Question question) {
    this.question = question;
    this.bases = question.bases.iterator();
  }

  private int lengths() {
    return Math.max(1, question.lengths.size());
  }

  @Override
  public boolean hasNext() {
    while (done == sets.size() * lengths() && bases.hasNext()) {
      base = bases.next();
      done = 0;
      List<Integer> multipliers = question.multipliers(base);
      if (question.isJoint()) {
        int wanted =
            question.multipliers.isEmpty() ? multipliers.size() : question.multipliers.size();
        sets =
            multipliers.size() >= question.quorum.least(wanted) ? List.of(multipliers) : List.of();
      } else {
        sets = multipliers.stream().map(List::of).toList();
      }
    }
    return done < sets.size() * lengths();
  }

  @Override
  public Case next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    List<Integer> set = sets.get(done / lengths());
    Integer length = question.lengths.isEmpty() ? null : question.lengths.get(done % lengths());
    done++;
    return new Case(question, base, set, length);
  }
}
