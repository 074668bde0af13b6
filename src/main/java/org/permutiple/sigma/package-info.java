/**
 * What a question may ask of σ, the permutation that arranges the product into the multiplicand.
 */
@NullMarked
package org.permutiple.sigma;

import org.jspecify.annotations.NullMarked;
