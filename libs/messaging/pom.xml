<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ductile</groupId>
    <artifactId>ductile</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ductile-messaging</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-contract</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../../schemas/released</directory>
        <targetPath>org/ductile/messaging/released</targetPath>
        <includes>
          <include>*/*.avsc</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- A platform that only sends requests gets Kafka, Avro and the reader of JSON and YAML, and no mechanics. -->
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.3</version>
        <executions>
          <execution>
            <id>thin-client</id>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <excludes>
                    <exclude>*:*:*:*:compile</exclude>
                    <exclude>*:*:*:*:runtime</exclude>
                  </excludes>
                  <includes>
                    <include>org.ductile:ductile-contract</include>
                    <include>org.ductile:ductile-core</include>
                    <include>org.ductile:ductile-schemas</include>
                    <!-- Kafka, with its codecs. -->
                    <include>org.apache.kafka:kafka-clients</include>
                    <include>com.github.luben:zstd-jni</include>
                    <include>*:lz4-java</include>
                    <include>org.xerial.snappy:snappy-java</include>
                    <include>org.slf4j:slf4j-api</include>
                    <!-- Avro, with what it reads containers by. -->
                    <include>org.apache.avro:avro</include>
                    <include>org.apache.commons:commons-compress</include>
                    <include>org.apache.commons:commons-lang3</include>
                    <include>commons-codec:commons-codec</include>
                    <include>commons-io:commons-io</include>
                    <!-- JSON and YAML. -->
                    <include>com.fasterxml.jackson.core</include>
                    <include>com.fasterxml.jackson.dataformat:jackson-dataformat-yaml</include>
                    <include>org.yaml:snakeyaml</include>
                    <!-- Annotations of nullness. -->
                    <include>org.jspecify:jspecify</include>
                    <include>jakarta.annotation:jakarta.annotation-api</include>
                  </includes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -q compile -pl libs/messaging -am -Dfreeze=N writes the current schemas to schemas/released/N. -->
    <profile>
      <id>freeze</id>
      <activation>
        <property>
          <name>freeze</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <java classname="org.ductile.messaging.ReleasedSchemas" classpathref="maven.test.classpath"
                          fork="true" failonerror="true">
                      <arg file="${project.basedir}/../../schemas/released"/>
                      <arg value="${freeze}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
