lib/permutiple.jar contains the libraries below, unchanged, each under its own licence. The licence
and notice files that they ship are inside the jar. Their sources are at the addresses given.

The jar is a plain zip of classes. To use another version of a library, such as those under the LGPL
or the EPL, put it first on the class path:

  java -cp other.jar:lib/permutiple.jar org.permutiple.cli.Main

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.name} (${library.groupId}:${library.artifactId}:${library.version})
  ${library.url!"no address given"}
<#list library.licenses as licence>
  ${licence.name!"licence"}: ${licence.url!"no address given"}
</#list>

</#list>
