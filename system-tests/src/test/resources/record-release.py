#!/usr/bin/env python3
"""record-release.py RELEASE FOLDER: runs a built release on FOLDER/station.yaml, and keeps what it stored and served.

FOLDER's name chooses the scenario, of those below. FOLDER starts with station.yaml, every-key.yaml and what the
site serves. The script needs kcat, socat, and this checkout's compiled ClockAgent, which sets the station's clock to the
day of the samples.
"""
import hashlib, http.server, json, os, pathlib, shutil, signal, socket, subprocess, sys, threading, time, urllib.request

release, out = (pathlib.Path(arg).resolve() for arg in sys.argv[1:])
data = pathlib.Path("/tmp/ryry-sample")
TOKEN = "sample-token-of-no-station"
HF, FAST = "/api/transmitters/hf", "/api/channels/fast"
config = data / "tmp/station.yaml"
pages, frozen, helpers = {}, [], []

READ_EVERY_KEY = """
import io.ryry.wire.Json;
import java.nio.file.*;
import java.util.Map;

public class ReadEveryKey {
    interface AsOptions {
        @com.fasterxml.jackson.annotation.JsonValue
        Map<String, Object> toOptions();
    }

    public static void main(String[] args) throws Exception {
        var station = new io.ryry.wire.config.StationFile(Map.of("SAMPLE_KEY", "sample-key"))
                .parse(Files.readString(Path.of(args[0])), "station.yaml", Path.of("/sample"));
        var mapper = Json.MAPPER.copy().addMixIn(io.ryry.modem.LineFormat.class, AsOptions.class);
        System.out.println(mapper.writeValueAsString(station));
    }
}
"""


class Site(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        page = pages.get(self.path.split("?")[0])
        self.send_response(200 if page else 429)
        self.send_header(*(("ETag", '"sample"') if page else ("Retry-After", "7200")))
        self.end_headers()
        self.wfile.write((page or "").encode())


def background(work):
    threading.Thread(target=work, daemon=True).start()


def start_site(port):
    background(http.server.HTTPServer(("127.0.0.1", port), Site).serve_forever)


def until(condition):
    deadline = time.time() + 180
    while not condition():
        assert time.time() < deadline
        time.sleep(0.1)


def call(service, path, method="GET", body=None):
    kind = "text/plain" if isinstance(body, str) else "application/json"
    text = body if isinstance(body, str) or body is None else json.dumps(body)
    headers = {"Authorization": "Bearer " + TOKEN, "Content-Type": kind}
    url = endpoints["services"][service]["url"] + path
    with urllib.request.urlopen(urllib.request.Request(url, text and text.encode(), headers, method=method)) as reply:
        content = reply.read()
        is_json = reply.headers.get_content_type() == "application/json"
        return json.loads(content) if is_json else hashlib.sha256(content).hexdigest()


def tx(path, method="GET", body=None):
    return call("transmitter", path, method, body)


def post(name, body="Sample text.", **more):
    call("fetcher", "/api/articles", "POST", {"id": name, "title": "Sample: " + name, "body": body, **more})


def render(name, *body, **more):
    post(name, *body, **more)
    until(lambda: name in (chunk["articleId"] for chunk in call("audio", FAST + "/chunks")))


def kcat(*args, text=None):
    return subprocess.run(["kcat", "-b", endpoints["kafka"]["address"], *args], input=text, text=True, check=True,
                          stdout=subprocess.PIPE).stdout


def records(topic):
    return [json.loads(line) for line in kcat("-C", "-t", topic, "-e", "-q", "-J").splitlines()]


def log(transmitter):
    return tx("/api/log?transmitter=" + transmitter)


def audio_served(channel):
    """Without the extra editions that a later one has replaced, since those need not be kept."""
    newest_first = call("audio", channel + "/editions")
    last_extras = {edition.get("revises"): edition for edition in reversed(newest_first)}
    editions = [edition for edition in newest_first if "revises" not in edition or edition in last_extras.values()]
    paths = [channel + "/chunks"] + [chunk["url"] for chunk in call("audio", channel + "/chunks")]
    paths += [edition[link] for edition in editions for link in ("self", "url", "textUrl", "timingUrl")]
    return {channel + "/editions": editions, **ask("audio", *paths)}


def ask(service, *paths):
    return {path: call(service, path) for path in paths}


def read_every_key():
    """How the release's own classes read every-key.yaml, with a line for each source, channel and transmitter."""
    (data / "tmp/ReadEveryKey.java").write_text(READ_EVERY_KEY)
    station = json.loads(subprocess.check_output(["java", "-cp", release / "fetcher-service/target/quarkus-app/lib/main/*",
                                                  data / "tmp/ReadEveryKey.java", out / "every-key.yaml"]))
    station.pop("warnings", None)  # Their wording is free to change.

    def show(value):
        return "[\n  " + ",\n  ".join(map(json.dumps, value)) + "]" if isinstance(value, list) else json.dumps(value)

    return "{\n" + ",\n".join(f'"{key}": {show(value)}' for key, value in station.items()) + "}\n"


class FirstRelease:
    def prepare(self):
        pages.update({"/feed.xml": (out / "feed.xml").read_text(), "/all.json": (out / "newswire.json").read_text()})
        start_site(9731)

    def fill(self):
        """Finished, half-sent, waiting and dropped items; two editions, a serial, unaired news; dead letters."""
        until(lambda: [row["kind"] for row in log("hf")].count("news") == 3)
        until(lambda: call("audio", FAST + "/editions"))
        tx("/api/transmitters/spare/stop", "POST")
        tx(HF + "/files/notice.txt", "PUT", "SAMPLE NOTICE\n")
        tx(HF + "/schedule", "PUT", "// A sample\n$B500\nnotice.txt\n$B45\ndaily 06:30 notice.txt\n$NEWS 20m\n")
        tx(HF + "/identify", "POST")
        until(lambda: {"schedule", "identification"} <= {row["kind"] for row in log("hf")})
        tx(HF + "/format", "PUT", {"baud": 300})
        render("serial", "\n".join(f"SAMPLE LINE {n:02} " + "RY" * 20 for n in range(45)), preformatted=True)
        until(lambda: tx(HF).get("current", {}).get("linesSent", 0) > 4)
        tx(HF + "/disable", "POST")
        until(lambda: tx(HF)["state"] == "disabled")
        call("audio", FAST + "/editions", "POST")
        render("unaired", priority="urgent", source="desk", credit="Sample Desk", section="Club", byline="By a sample",
               url="https://news.example/unaired", published="2026-01-31T17:30:00Z", expires="2026-02-01T06:00:00Z")
        tx(HF + "/bulletins", "POST", {"title": "Sample: waiting bulletin", "body": "Sample text."})
        tx(HF + "/queue/" + tx(HF + "/bulletins", "POST", {"title": "Sample: withdrawn"})["id"], "DELETE")
        for topic in "articles.raw", "articles.formatted", "frames.baudot":
            kcat("-P", "-t", topic, "-k", "sample", text="A sample that is not JSON\n")
            until(lambda: records(topic + ".dlq"))
        time.sleep(3)

    def served(self):
        return {"audio": audio_served(FAST), "transmitter": ask(
            "transmitter", "/api/log", HF + "/queue", HF + "/files/notice.txt", "/api/transmitters/spare/queue")}

    def strand(self):
        """Leaves a frame, a page and an article unread, by freezing the stages from the last to the first."""
        for name, services in ("frame", ["audio", "transmitter"]), ("page", ["encoder"]), ("article", ["formatter"]):
            for service in services:
                frozen.append(endpoints["services"][service]["pid"])
                os.kill(frozen[-1], signal.SIGSTOP)
            post("unread-" + name)
            time.sleep(3)


class ChangingNews:
    """Stories and warnings that are corrected or withdrawn, the keyboard menu, house rules and an i-Telex machine."""

    CHANNELS = ["/api/channels/" + name for name in ("fast", "brief", "weather", "auto")]

    def prepare(self):
        # The brief channel starts slower, so that news waits in a format that its transmitter no longer has.
        config.write_text(config.read_text().replace("style: headlines", "style: headlines, baud: 250"))
        pages.update({"/feed.xml": "<rss><channel/></rss>", "/forecast.json": (out / "forecast.json").read_text()})
        self.list_alerts(0)
        start_site(9732)
        background(self.busy_machine)
        helpers.append(subprocess.Popen(["socat", f"PTY,rawer,ignoreeof,link={config.parent}/tty", "STDIO"],
                                        stdin=subprocess.PIPE, stdout=subprocess.DEVNULL))

    def busy_machine(self):
        with socket.create_server(("127.0.0.1", 9733)) as server:
            while True:
                with server.accept()[0] as caller:
                    caller.recv(100)
                    caller.sendall(b"\x04\x03occ")
                    while caller.recv(100):
                        pass

    def list_alerts(self, count):
        alerts = json.loads((out / "alerts.json").read_text())
        pages["/alerts.json"] = json.dumps({**alerts, "features": alerts["features"][:count]})

    def await_printed(self, transmitter, count):
        until(lambda: sum(row["kind"] == "news" and row["outcome"] == "sent" for row in log(transmitter)) == count)

    def withdraw(self, name):
        call("fetcher", "/api/articles/" + name, "DELETE")

    def fill(self):
        self.half_send()
        self.change_stories()
        self.change_warnings()
        self.play_live()
        self.use_menu()
        for channel in self.CHANNELS:
            call("audio", channel + "/editions", "POST")
        shutil.copy(out / "station.yaml", config)
        until(lambda: tx("/api/transmitters/den")["format"]["baud"] == 500)
        # The extra edition that this brings is the latest, and is left for the next regular one to build on.
        self.withdraw("mistake")
        until(lambda: "revises" in call("audio", FAST + "/editions/latest"))
        time.sleep(15)  # Retired audio is deleted, and offsets are committed.

    def half_send(self):
        """The day's one story of the rationed machine. It is withdrawn while the spare one is off in the middle of it."""
        post("long", "\n".join(f"SAMPLE LINE {n:02} " + "RY" * 20 for n in range(10)), source="shack", preformatted=True)
        until(lambda: tx("/api/transmitters/spare").get("current", {}).get("linesSent", 0) > 4)
        tx("/api/transmitters/spare/disable", "POST")
        self.await_printed("paper", 1)
        self.await_printed("ration", 1)
        self.withdraw("long")

    def change_stories(self):
        feed = (out / "feed.xml").read_text()
        pages["/feed.xml"] = feed.replace("is postponed until Sunday", "meets at eight")
        call("fetcher", "/api/sources/club/poll", "POST")
        post("bridge", "It opens at noon.", source="desk", language="en-GB", undated=True)
        post("ferry", "It sails at one.", source="desk")
        post("mistake", source="desk")
        post("raised", source="shack")
        self.await_printed("paper", 7)
        pages["/feed.xml"] = feed
        call("fetcher", "/api/sources/club/poll", "POST")
        post("ferry corrected", "It sails at two.", source="desk", replaces=["ferry"])
        call("fetcher", "/api/articles/raised?priority=urgent", "PATCH")
        self.withdraw(call("fetcher", "/api/articles?q=raffle")[0]["id"])
        self.withdraw("overtaken")  # Its story is still to come.
        self.await_printed("paper", 10)

    def change_warnings(self):
        """Two warnings wake the night's machine. One is then updated, and the other cancelled."""
        for count in 2, 4:
            self.list_alerts(count)
            call("fetcher", "/api/sources/alerts/poll", "POST")
            self.await_printed("night", count)
        until(lambda: tx("/api/transmitters/telex")["call"]["failures"] == 1)

    def play_live(self):
        post("played", source="auto")
        until(lambda: call("audio", "/api/channels/auto/editions"))
        with urllib.request.urlopen(endpoints["services"]["audio"]["url"] + "/channels/auto/live.wav") as stream:
            stream.read(10 * 8000)
        until((data / "s3/ryry/channels/auto/played.json").exists)

    def use_menu(self):
        def type_codes(*codes):
            helpers[0].stdin.write(bytes(codes))
            helpers[0].stdin.flush()

        letters, w, o, enter = 0x1F, 0x13, 0x18, 0x08
        type_codes(0)
        until(lambda: tx("/api/transmitters/den/text")["text"].endswith("COMMAND: "))
        type_codes(letters, w, enter)
        until(lambda: tx("/api/transmitters/den/text")["text"].count("COMMAND: ") == 2)
        type_codes(letters, o, enter)
        until(lambda: tx("/api/transmitters/den")["state"] == "idle")

    def served(self):
        queues = [f"/api/transmitters/{name}/queue" for name in ("spare", "ration", "den", "telex")]
        replies = ask("transmitter", "/api/log?limit=1000", *queues)
        for path in queues:
            for item in replies[path]:
                item.pop("ageSeconds", None)  # It grows with the clock.
        return {"audio": audio_served(FAST), "transmitter": replies, "fetcher": ask("fetcher", "/api/articles")}

    def strand(self):
        pass


scenario = {"v1": FirstRelease, "548c934": ChangingNews}[out.name]()
assert not (out / "data.tar.gz").exists(), "a sample is never recorded again"
data.mkdir()
(data / "token").write_text(TOKEN + "\n")
(data / "s3-secret").write_text("sample-secret\n")
asm = max(pathlib.Path.home().glob(".m2/repository/net/bytebuddy/byte-buddy/*/byte-buddy-*[0-9].jar"), key=os.path.getmtime)
classes = pathlib.Path(__file__).resolve().parents[3] / "target/test-classes"
(data / "tmp").mkdir()
(out / "every-key.json").write_text(read_every_key())
shutil.copy(out / "station.yaml", config)
scenario.prepare()
clock = subprocess.check_output(["java", "-cp", f"{classes}:{asm}", "io.ryry.system.ClockAgent", data / "tmp",
                                 "2026-01-31T18:00:00Z"], text=True).strip()
for part in "KAFKA", "FETCHER", "FORMATTER", "ENCODER", "AUDIO", "TRANSMITTER":
    os.environ[f"RYRY_{part}_JAVA_OPTS"] = clock
up = subprocess.Popen(
    [release / "cli/src/main/sh/ryry", "up", "--offline", "--data", data, "--port", "9740", "--config", config],
    env={**os.environ, "RYRY_HOME": str(release), "RYRY_JAR": str(release / "cli/target/ryry.jar")})
try:
    until((data / "endpoints.json").exists)
    endpoints = json.loads(pathlib.Path(shutil.copy(data / "endpoints.json", out)).read_text())
    scenario.fill()
    replies = scenario.served()
    stopped = tx("/api/station")["now"]
    scenario.strand()
    topics = sorted(topic["topic"] for topic in json.loads(kcat("-L", "-J"))["topics"] if topic["topic"][0] != "_")
    kept = [{key: record[key] for key in ("topic", "key", "headers", "payload") if key in record}
            for topic in topics for record in records(topic)]
finally:
    up.terminate()
    for pid in frozen:
        os.kill(pid, signal.SIGKILL)
    up.wait()
    for helper in helpers:
        helper.terminate()
(out / "topics.jsonl").write_text("".join(json.dumps(record) + "\n" for record in kept))
(out / "served.jsonl").write_text("".join(json.dumps({"service": service, "path": path, "reply": reply}) + "\n"
                                          for service in replies for path, reply in replies[service].items()))
subprocess.run(["tar", "-czf", out / "data.tar.gz", "-C", data, "--sort=name", "--owner=0", "--group=0", "--numeric-owner",
                "--mtime=" + stopped, "--exclude=./logs", "--exclude=./tmp", "--exclude=./kafka.properties",
                "--exclude=./s3.properties", "."], check=True)
shutil.rmtree(data)
