package tirante;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Starts the web application. */
@SpringBootApplication
@EnableScheduling
public class TiranteApplication {
    public static void main(String[] args) {
        SpringApplication.run(TiranteApplication.class, args);
    }
}
