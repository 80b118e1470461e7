<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes from the outer build's local repository whatever is there. It is merged with the user's own settings. -->
<settings>
  <mirrors>
    <!-- A mirror that names a repository wins over a user's mirror of everything. -->
    <mirror>
      <id>outer-local</id>
      <mirrorOf>outer-local</mirrorOf>
      <url>@localRepositoryUrl@</url>
    </mirror>
  </mirrors>
  <profiles>
    <profile>
      <id>read-through</id>
      <repositories>
        <repository>
          <id>outer-local</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>outer-local</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>read-through</activeProfile>
  </activeProfiles>
</settings>
