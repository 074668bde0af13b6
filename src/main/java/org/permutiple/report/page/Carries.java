package org.permutiple.report.page;

import java.util.List;

/**
 * The carries of a row, as a value among {@link Fields}. They are numbers in JSON, and one cell of
 * CSV.
 *
 * @param values them, from the leading position down
 */
public record Carries(List<? extends Number> values) {}
