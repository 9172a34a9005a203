<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-input-mcp23017</artifactId>
  <description>MCP23017: 14 inputs on I2C</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-output-mcp23017</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
