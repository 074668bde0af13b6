package org.permutiple.model.theory.derive;

import java.util.Optional;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;

/**
 * A permutiple made from a known one.
 *
 * @param permutiple the new permutiple
 * @param construction the first construction that gives it
 * @param pi the permutation used: product[j] = d[π(j)], for the known or the reflected digits d
 * @param beta its base permutation, for the same digits
 * @param alpha Theorem 15's map from the known class onto this one, where there is one
 */
public record Derived(
    Permutiple permutiple,
    Construction construction,
    Permutation pi,
    Permutation beta,
    Optional<Permutation> alpha) {}
