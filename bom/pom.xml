<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <!-- No parent: whoever imports this would get the parent's third-party versions too. -->
  <groupId>dev.inquest</groupId>
  <artifactId>inquest-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of Inquest's library modules.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-text</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-measures</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-diagnosis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-reasoner-sat</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-reasoner-owl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-reasoner-csp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-workflow</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-experiments</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.inquest</groupId>
        <artifactId>inquest-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- Lets "mvn spotless:apply" pass through this module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
