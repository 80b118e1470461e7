package com.example.retry;

import dev.recourse.Attempt;
import java.io.IOException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Application {
    /** Answers the second attempt for tea, and none for coffee. */
    @Bean
    Prices.Exchange exchange() {
        return item -> {
            int attempt = Attempt.current().orElseThrow().number();
            System.out.println("Attempt " + attempt + " for " + item);
            if (item.equals("coffee") || attempt < 2) {
                throw new IOException("the exchange is busy");
            }
            return 7;
        };
    }

    public static void main(String[] args) throws IOException {
        try (var context = SpringApplication.run(Application.class, args)) {
            Prices prices = context.getBean(Prices.class);
            System.out.println(prices.quote("tea"));
            System.out.println(prices.quote("coffee"));
        }
    }
}
