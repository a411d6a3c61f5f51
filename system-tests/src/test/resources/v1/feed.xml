<rss version="2.0"><channel><title>Sample Club</title><item>
  <title>Sample: Net Tonight</title><description>At eight.</description>
  <link>https://news.example/net</link><guid>sample-net</guid><pubDate>Sat, 31 Jan 2026 17:00:00 GMT</pubDate>
</item></channel></rss>
