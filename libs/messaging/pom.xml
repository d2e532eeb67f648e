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
