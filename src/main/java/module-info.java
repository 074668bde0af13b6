/**
 * Numbers whose product is a rearrangement of the number multiplied. Only the API is exported. The
 * name is the one that Java gave the first release's jar.
 */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module permutiple {
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires org.apache.commons.io;
  requires org.apache.commons.text;
  requires transitive org.chocosolver.solver;
  requires static transitive org.jspecify;
  requires org.antlr.antlr4.runtime;
  requires org.jgrapht.core;
  requires org.slf4j;

  // Only the command line needs these, and it runs from the class path.
  requires static ch.qos.logback.classic;
  requires static ch.qos.logback.core;
  requires static info.picocli;
  requires static me.tongfei.progressbar;
  requires static org.apache.commons.compress;
  requires static org.apache.commons.csv;
  requires static org.tomlj;

  exports org.permutiple;
  exports org.permutiple.math;
  exports org.permutiple.question;
}
