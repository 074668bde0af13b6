package org.permutiple.model.condition;

/** A condition that only limits how often each digit occurs. It keeps or drops a class whole. */
public interface SupplyLimit extends Condition {
  /** The most times that it lets a digit occur. */
  int room(int digit);

  @Override
  default Scope scope() {
    return Scope.SUPPLY;
  }
}
