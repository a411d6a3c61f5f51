#!/usr/bin/env python3
"""record-release.py RELEASE FOLDER: runs a built release on FOLDER/station.yaml, and keeps what it stored and served.

UpgradeIT opens the result. FOLDER starts with station.yaml, feed.xml and newswire.json, as in v1. The script needs kcat,
and this checkout's compiled ClockAgent, which sets the station's clock to the day of the samples.
"""
import hashlib, http.server, json, os, pathlib, shutil, signal, subprocess, sys, threading, time, urllib.request

release, out = (pathlib.Path(arg).resolve() for arg in sys.argv[1:])
data = pathlib.Path("/tmp/ryry-sample")
TOKEN = "sample-token-of-no-station"
HF, FAST = "/api/transmitters/hf", "/api/channels/fast"


class Site(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        file = {"/feed.xml": out / "feed.xml", "/all.json": out / "newswire.json"}.get(self.path.split("?")[0])
        self.send_response(200 if file else 429)
        self.send_header(*(("ETag", '"sample"') if file else ("Retry-After", "7200")))
        self.end_headers()
        self.wfile.write(file.read_bytes() if file else b"")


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


def fill():
    """Finished, half-sent, waiting and dropped items; two editions, a serial, unaired news; dead letters."""
    until(lambda: [row["kind"] for row in tx("/api/log?transmitter=hf")].count("news") == 3)
    until(lambda: call("audio", FAST + "/editions"))
    tx("/api/transmitters/spare/stop", "POST")
    tx(HF + "/files/notice.txt", "PUT", "SAMPLE NOTICE\n")
    tx(HF + "/schedule", "PUT", "// A sample\n$B500\nnotice.txt\n$B45\ndaily 06:30 notice.txt\n$NEWS 20m\n")
    tx(HF + "/identify", "POST")
    until(lambda: {"schedule", "identification"} <= {row["kind"] for row in tx("/api/log?transmitter=hf")})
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


def served():
    editions = call("audio", FAST + "/editions")
    audio = [FAST + "/editions", FAST + "/chunks"] + [chunk["url"] for chunk in call("audio", FAST + "/chunks")]
    audio += [edition[link] for edition in editions for link in ("self", "url", "textUrl", "timingUrl")]
    transmitter = ["/api/log", HF + "/queue", HF + "/files/notice.txt", "/api/transmitters/spare/queue"]
    return {service: {path: call(service, path) for path in paths}
            for service, paths in (("audio", audio), ("transmitter", transmitter))}


def strand():
    """Leaves a frame, a page and an article unread, by freezing the stages from the last to the first."""
    for name, services in ("frame", ["audio", "transmitter"]), ("page", ["encoder"]), ("article", ["formatter"]):
        for service in services:
            frozen.append(endpoints["services"][service]["pid"])
            os.kill(frozen[-1], signal.SIGSTOP)
        post("unread-" + name)
        time.sleep(3)


data.mkdir()
(data / "token").write_text(TOKEN + "\n")
(data / "s3-secret").write_text("sample-secret\n")
threading.Thread(target=http.server.HTTPServer(("127.0.0.1", 9731), Site).serve_forever, daemon=True).start()
frozen = []
asm = max(pathlib.Path.home().glob(".m2/repository/net/bytebuddy/byte-buddy/*/byte-buddy-*[0-9].jar"), key=os.path.getmtime)
classes = pathlib.Path(__file__).resolve().parents[3] / "target/test-classes"
(data / "tmp").mkdir()
clock = subprocess.check_output(["java", "-cp", f"{classes}:{asm}", "io.ryry.system.ClockAgent", data / "tmp",
                                 "2026-01-31T18:00:00Z"], text=True).strip()
for part in "KAFKA", "FETCHER", "FORMATTER", "ENCODER", "AUDIO", "TRANSMITTER":
    os.environ[f"RYRY_{part}_JAVA_OPTS"] = clock
up = subprocess.Popen(
    [release / "cli/src/main/sh/ryry", "up", "--offline", "--data", data, "--port", "9740", "--config", out / "station.yaml"],
    env={**os.environ, "RYRY_HOME": str(release), "RYRY_JAR": str(release / "cli/target/ryry.jar")})
try:
    until((data / "endpoints.json").exists)
    endpoints = json.loads(pathlib.Path(shutil.copy(data / "endpoints.json", out)).read_text())
    fill()
    replies = served()
    stopped = tx("/api/station")["now"]
    strand()
    topics = sorted(topic["topic"] for topic in json.loads(kcat("-L", "-J"))["topics"] if topic["topic"][0] != "_")
    kept = [{key: record[key] for key in ("topic", "key", "headers", "payload") if key in record}
            for topic in topics for record in records(topic)]
finally:
    up.terminate()
    for pid in frozen:
        os.kill(pid, signal.SIGKILL)
    up.wait()
(out / "topics.jsonl").write_text("".join(json.dumps(record) + "\n" for record in kept))
(out / "served.jsonl").write_text("".join(json.dumps({"service": service, "path": path, "reply": reply}) + "\n"
                                          for service in replies for path, reply in replies[service].items()))
subprocess.run(["tar", "-czf", out / "data.tar.gz", "-C", data, "--sort=name", "--owner=0", "--group=0", "--numeric-owner",
                "--mtime=" + stopped, "--exclude=./logs", "--exclude=./tmp", "--exclude=./kafka.properties",
                "--exclude=./s3.properties", "."], check=True)
shutil.rmtree(data)
