<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bin</id>
  <formats><format>tar.gz</format></formats>
  <files>
    <file><source>permutiple</source><fileMode>0755</fileMode></file>
    <file><source>README.md</source></file>
    <file><source>CHANGELOG.md</source></file>
    <file><source>src/checker/CheckProof.java</source><outputDirectory>src/checker</outputDirectory></file>
    <file><source>target/permutiple.jar</source><outputDirectory>lib</outputDirectory></file>
    <file><source>target/manual/permutiple.1</source><outputDirectory>share/man/man1</outputDirectory></file>
    <file>
      <source>target/manual/permutiple.bash</source>
      <outputDirectory>share/bash-completion/completions</outputDirectory>
      <destName>permutiple</destName>
    </file>
    <file><source>target/manual/THIRD-PARTY.txt</source></file>
  </files>
  <fileSets>
    <fileSet><directory>models</directory></fileSet>
    <fileSet><directory>docs</directory></fileSet>
    <fileSet>
      <directory>benchmarks</directory>
      <excludes><exclude>**/target/**</exclude><exclude>**/__pycache__/**</exclude></excludes>
    </fileSet>
    <fileSet><directory>src/main/antlr4</directory></fileSet>
  </fileSets>
</assembly>
