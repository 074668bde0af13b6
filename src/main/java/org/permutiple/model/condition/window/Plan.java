package org.permutiple.model.condition.window;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.expression.Operator;
import org.permutiple.support.limits.StopCheck;

/**
 * What must be remembered to decide a truth at any length: the first few columns, the last few, and
 * a {@link Tally} for each range.
 */
final class Plan {
  final List<Tally> tallies = new ArrayList<>();

  /** The rows that are read near the leading column, and those that are read further on. */
  final Set<Expression.Digits> headRows = EnumSet.noneOf(Expression.Digits.class);

  final Set<Expression.Digits> windowRows = EnumSet.noneOf(Expression.Digits.class);

  /** How many of the first columns are kept, and how many of the last. */
  int head;

  int window;

  /**
   * The truth, with short ranges written out. Each tally stands in it as a variable, whose id is
   * its index.
   */
  final Expression truth;

  private final Alphabet alphabet;
  private boolean possible = true;

  Plan(Expression asked, Alphabet alphabet) {
    this.alphabet = alphabet;
    truth = planned(writtenOut(asked), Optional.empty());
  }

  /** Whether so little is enough. */
  boolean isPossible() {
    return possible;
  }

  /** Ranges between two constants become their terms. */
  private Expression writtenOut(Expression whole) {
    return whole.replacing(
        node -> {
          if (!(node instanceof Expression.Fold fold)) {
            return Optional.empty();
          }
          Optional<Place> from = Place.of(fold.from(), alphabet).filter(Place::isFromUnits);
          Optional<Place> to = Place.of(fold.to(), alphabet).filter(Place::isFromUnits);
          if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
          }
          StopCheck.poll();
          List<Expression> terms = new ArrayList<>();
          for (int j = from.get().offset(); j <= to.get().offset(); j++) {
            Map<Expression, Expression> value =
                Map.of(new Expression.Index(fold.id()), new Expression.Literal(j));
            terms.add(
                writtenOut(fold.body().replacing(part -> Optional.ofNullable(value.get(part)))));
          }
          return Optional.of(new Expression.Apply(fold.operator(), terms));
        });
  }

  private Expression planned(Expression node, Optional<Precision> needed) {
    if (node instanceof Expression.Apply apply) {
      return new Expression.Apply(
          apply.operator(),
          IntStream.range(0, apply.parts().size())
              .mapToObj(
                  i -> planned(apply.parts().get(i), Precision.ofPart(apply, i, needed, alphabet)))
              .toList());
    }
    if (node == Expression.Given.LENGTH) {
      // The length is the sum of a 1 for each column.
      Expression one = new Expression.Literal(1);
      return tallied(
          new Expression.Fold(Operator.PLUS, -1, Expression.Fold.FIRST, Expression.Fold.LAST, one),
          needed);
    }
    if (node instanceof Expression.Fold fold) {
      return tallied(fold, needed);
    }
    if (node instanceof Expression.Read read) {
      Place place = placeOf(read);
      possible &= place.isFromLead() || place.isFromUnits();
      if (place.isFromUnits()) {
        keepInWindow(read, place.offset() + 1);
      }
    } else {
      possible &= node.isConstant();
    }
    return node;
  }

  private Place placeOf(Expression.Read read) {
    Optional<Place> place = Place.of(read.position(), alphabet);
    possible &= place.isPresent();
    Place known = place.orElse(new Place(0, 0, 0));
    if (known.isFromLead()) {
      head = Math.max(head, -known.offset());
      headRows.add(read.digits());
    }
    return known;
  }

  private void keepInWindow(Expression.Read read, int columns) {
    window = Math.max(window, columns);
    if (columns > 0) {
      windowRows.add(read.digits());
    }
  }

  private Expression tallied(Expression.Fold fold, Optional<Precision> needed) {
    Place from = Place.of(fold.from(), alphabet).filter(Place::isFromUnits).orElse(null);
    Place to = Place.of(fold.to(), alphabet).filter(Place::isFromLead).orElse(null);
    boolean isInside = from != null && to != null && from.offset() >= 0 && to.offset() < 0;
    boolean staysFinite =
        (fold.operator() != Operator.PLUS && !fold.isValue())
            || (needed.isPresent() && Precision.isNeverNegative(fold, alphabet));
    // Apart from its reads, the body must be the same at every position.
    possible &= isInside && staysFinite && fold.body().isLocal();
    if (from == null || to == null || !possible) {
      return fold;
    }
    List<Expression.Read> reads =
        fold.body()
            .nodes()
            .filter(Expression.Read.class::isInstance)
            .map(Expression.Read.class::cast)
            .toList();
    int delay = from.offset();
    for (Expression.Read read : reads) {
      Place place = placeOf(read);
      possible &= place.isFromLead() || place.isBesideIndex();
      delay = Math.max(delay, -place.offset() - (place.isFromLead() ? 1 : 0));
    }
    for (Expression.Read read : reads) {
      if (placeOf(read).isBesideIndex()) {
        keepInWindow(read, delay + placeOf(read).offset());
      }
    }
    tallies.add(new Tally(fold, from.offset(), -1 - to.offset(), delay, needed));
    return new Expression.Index(tallies.size() - 1);
  }
}
