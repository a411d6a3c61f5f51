package io.ryry.system;

import io.ryry.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The chromium and chromedriver on PATH. Nothing is downloaded, and no name but loopback resolves. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser(Path profile) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.require("chromium").toFile())
                .addArguments(
                        "--headless=new",
                        // The sandbox refuses to run as root, as in a container; the only pages are ours.
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--mute-audio",
                        "--autoplay-policy=document-user-activation-required",
                        "--window-size=1280,1000",
                        "--user-data-dir=" + profile);
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.SEVERE.getName()));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Tools.require("chromedriver").toFile())
                .withTimeout(Duration.ofMinutes(2))
                .build();
        driver = new ChromeDriver(service, options);
    }

    /** Retries an assertion while the page is still changing. */
    static void soon(ThrowingRunnable assertion) {
        Awaitility.await()
                .atMost(Duration.ofSeconds(90))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(assertion);
    }

    /** In a fresh tab, which has had no click and holds no token. */
    void open(String url) {
        String old = driver.getWindowHandle();
        String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        driver.switchTo().window(old).close();
        driver.switchTo().window(fresh).get(url);
    }

    void asPhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    }

    /** By how many pixels the page is wider than the window. */
    long overflow() {
        return (Long) script("const page = document.documentElement; return page.scrollWidth - page.clientWidth");
    }

    /** Answers the page's question with OK. */
    void confirm() {
        soon(() -> driver.switchTo().alert().accept());
    }

    /** Saves the whole page in {@code target/screenshots}, for a person to judge. */
    void screenshot(String name) throws IOException {
        Object page = script("const page = document.documentElement;"
                + " return {x: 0, y: 0, scale: 1, width: innerWidth, height: page.scrollHeight}");
        Object png = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", page))
                .get("data");
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                Base64.getDecoder().decode((String) png));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    void click(String selector) {
        soon(() -> {
            script("arguments[0].scrollIntoView({block: 'center'})", find(selector));
            find(selector).click();
        });
    }

    void type(String selector, String text) {
        soon(() -> find(selector).clear());
        find(selector).sendKeys(text);
    }

    Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** The text on a paper roll, with its line ends. */
    String paper(String selector) {
        return (String) script(
                "return [...document.querySelectorAll(arguments[0] + ' .line')].map(l => l.textContent).join('\\n')",
                selector);
    }

    /** Whether a canvas shows more than a flat colour and a line across it. */
    boolean isDrawn(String selector) {
        return (Boolean) script("""
                const canvas = arguments[0];
                const image = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
                const pixels = new Uint32Array(image.data.buffer);
                return pixels.filter(pixel => pixel !== pixels[0]).length > 0.02 * pixels.length;
                """, find(selector));
    }

    /** Uncaught errors and breaches of the content security policy since the last call. Refused requests are not. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
