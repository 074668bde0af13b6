package org.permutiple.support.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import org.permutiple.support.limits.Limits;

/** Reads JSON under the tool's own limits, which are wider than Jackson's. */
public final class JsonText {
  private static final int DEEPEST = 32;

  /** Makes parsers. A checkpoint names a task by its digits, so a name may be long too. */
  public static final JsonFactory PARSERS =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxStringLength(Limits.TEXT)
                  .maxNumberLength(Limits.TEXT)
                  .maxNameLength(Limits.TEXT)
                  .build())
          .build();

  private JsonText() {}
}
