package org.permutiple.model.query;

import java.io.Serializable;

/**
 * The way from a public question or case to what is inside it. A module does not export this class,
 * so the API shows nothing of that.
 */
public abstract class Handle implements Serializable {
  private static final long serialVersionUID = 1L;

  final Serializable content;

  /** Holds a {@link Draft}, a {@link Query} or a {@link QueryCase}. */
  protected Handle(Serializable content) {
    this.content = content;
  }
}
