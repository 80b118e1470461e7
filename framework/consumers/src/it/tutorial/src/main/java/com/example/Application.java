package com.example;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Application {
    public static void main(String[] args) {
        Importer importer = SpringApplication.run(Application.class, args).getBean(Importer.class);
        System.out.println(importer.load(List.of("bolt,40", "nut,many", "washer,0", "screw,few")));
    }
}
