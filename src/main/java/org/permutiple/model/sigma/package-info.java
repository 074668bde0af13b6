/**
 * What a question may ask of σ, the permutation that arranges the product into the multiplicand.
 */
@NullMarked
package org.permutiple.model.sigma;

import org.jspecify.annotations.NullMarked;
