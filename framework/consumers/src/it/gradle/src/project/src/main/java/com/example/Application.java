package com.example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Application {
    public static void main(String[] args) {
        Prices prices = SpringApplication.run(Application.class, args).getBean(Prices.class);
        System.out.println("Quoted " + prices.quote() + " on Boot " + SpringBootVersion.getVersion());
    }
}
