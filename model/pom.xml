<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.phrasebook</groupId>
    <artifactId>phrasebook-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>phrasebook-model</artifactId>
  <name>Phrasebook model</name>
  <description>Formulas as immutable OpenMath objects, with a typed class for each standard symbol, patterns, rules and derivatives.</description>

  <dependencies>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-cd-definitions</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.phrasebook</groupId>
      <artifactId>phrasebook-processor</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.testing.compile</groupId>
      <artifactId>compile-testing</artifactId>
      <version>0.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.phrasebook</groupId>
              <artifactId>phrasebook-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
          <!-- A change to a dictionary counts as a change to a dependency. -->
          <fileExtensions>
            <fileExtension>class</fileExtension>
            <fileExtension>jar</fileExtension>
            <fileExtension>ocd</fileExtension>
            <fileExtension>sts</fileExtension>
            <fileExtension>cdg</fileExtension>
          </fileExtensions>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>mutation</id>
      <properties>
        <mutation.skip>false</mutation.skip>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <targetClasses>
                <param>dev.phrasebook.model.*</param>
                <param>dev.phrasebook.math.*</param>
                <param>dev.phrasebook.rewrite.*</param>
              </targetClasses>
              <excludedClasses>
                <!-- Generated code. -->
                <param>dev.phrasebook.math.Maths</param>
                <param>*.DerivativesTranslator*</param>
              </excludedClasses>
              <excludedTestClasses>
                <!-- These run javac to try the processor, which takes seconds for each mutant. -->
                <param>*.CoversTest</param>
                <param>*.DefinitionChecksTest</param>
                <param>*.InternalAnnotationsTest</param>
                <param>*.MathsSortsTest</param>
                <param>*.ProcessorTest</param>
                <param>*.DictionaryMessagesTest</param>
                <param>*.OfficialDictionariesTest</param>
                <param>*.SortsTest</param>
                <param>*.VocabularyTest</param>
              </excludedTestClasses>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
