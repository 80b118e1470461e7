plugins {
    application
}

// tag::recourse
repositories {
    mavenLocal { content { includeGroup("dev.recourse") } }
    mavenCentral()
}

dependencies {
    implementation(platform("dev.recourse:recourse-bom:0.1.0"))
    implementation("dev.recourse:recourse-spring-boot-starter")

    annotationProcessor(platform("dev.recourse:recourse-bom:0.1.0"))
    annotationProcessor("dev.recourse:recourse-processor")
}
// end::recourse

dependencies {
    implementation(platform("org.springframework.boot:spring-boot-dependencies:4.2.0"))
}

application {
    mainClass = "com.example.Application"
}
