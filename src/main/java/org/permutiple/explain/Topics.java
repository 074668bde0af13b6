package org.permutiple.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.explain.working.Topic;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;

/**
 * Cuts a question into the topics of its arguments. Cases that differ only in their multiplier
 * share one.
 */
final class Topics {
  /** One argument covers at most so many multipliers. */
  private static final int MOST_MULTIPLIERS = 60;

  private final Query query;
  private final Iterator<Topic.Part> parts;

  /** For some parts of a question, in the order of its cases. */
  Topics(Query query, Iterator<Topic.Part> parts) {
    this.query = query;
    this.parts = parts;
  }

  /**
   * For a question whose cases have a greatest length. The first of a range of lengths stands for
   * them all.
   */
  static Topics ofBounded(Query query) {
    List<Integer> lengths = query.lengths();
    boolean isRange = lengths.size() > 1 && joinsLengths(query);
    int reach = isRange ? Collections.max(lengths) : 0;
    Function<QueryCase, Topic.Part> part =
        one -> new Topic.Part(one, Math.max(reach, one.longest().orElseThrow()), Optional.empty());
    Stream<QueryCase> cases =
        cases(query).filter(one -> !isRange || one.shortest() == Collections.min(lengths));
    return new Topics(query, cases.map(part).iterator());
  }

  static Stream<QueryCase> cases(Query query) {
    return StreamSupport.stream(query.cases().spliterator(), false);
  }

  /**
   * Whether one argument covers all the lengths: they are a range, and no rule moves the digits.
   */
  private static boolean joinsLengths(Query query) {
    List<Integer> all = query.lengths();
    return all.size() < 2
        || (query.sigma().isFree() && Collections.max(all) - Collections.min(all) < all.size());
  }

  boolean hasNext() {
    return parts.hasNext();
  }

  /** The next topic, which may take so many steps. */
  Topic next(int limit) {
    List<Topic.Part> own = new ArrayList<>(List.of(parts.next()));
    int all = query.multipliers(own.get(0).thisCase().base()).size();
    while (own.size() < all && all <= MOST_MULTIPLIERS && !query.isJoint() && joinsLengths(query)) {
      own.add(parts.next());
    }
    return new Topic(own, 0, limit);
  }

  /** What sets a topic apart from the rest of the question, by the variables b, n and L. */
  Map<String, List<?>> supposed(Topic topic) {
    Map<String, List<?>> supposed = new LinkedHashMap<>();
    if (query.bases().size() > 1) {
      supposed.put("b", List.of(topic.base()));
    }
    if (query.multipliers(topic.base()).size() > topic.multipliers().size()) {
      supposed.put("n", topic.multipliers());
    }
    if (!joinsLengths(query)) {
      supposed.put("L", List.of(topic.longest()));
    }
    return supposed;
  }
}
