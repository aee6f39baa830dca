<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lamina</groupId>
    <artifactId>lamina</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>lamina-passes</artifactId>
  <description>The passes and the Source runtime.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lamina</groupId>
      <artifactId>lamina-languages</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lamina</groupId>
      <artifactId>lamina-frontend</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Each pass's example stands beside it, in the sources and in the jar. -->
      <resource>
        <directory>src/main/java</directory>
        <includes>
          <include>**/*.before.lir</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- Compiles the runtime from Wrought, which takes the front end: hence the test class path. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <executions>
          <execution>
            <id>compile-runtime</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.lamina.passes.source.lowering.RuntimeImage</mainClass>
              <classpathScope>test</classpathScope>
              <commandlineArgs>"${project.build.outputDirectory}"</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
