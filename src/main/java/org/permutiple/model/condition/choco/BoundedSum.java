package org.permutiple.model.condition.choco;

/**
 * A weighted sum of the uses of the columns, which a condition keeps within bounds. For {@code
 * sum(c) <= 8}, each column weighs its carry, and the sum lies from 0 to 8.
 *
 * @param weights for each of the {@link ColumnVariables#kinds kinds} of column
 * @param low the least sum allowed
 * @param high the greatest
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record BoundedSum(int[] weights, int low, int high) {}
