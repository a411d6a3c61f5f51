<rss version="2.0"><channel><title>Sample Club</title><language>en-GB</language><item>
  <title>Sample: Net Tonight</title><description>The weekly net is postponed until Sunday.</description>
  <link>https://news.example/net</link><guid>sample-net</guid><pubDate>Sat, 31 Jan 2026 17:00:00 GMT</pubDate>
</item><item>
  <title>Sample: Raffle</title><description>Tickets are on sale.</description>
  <link>https://news.example/raffle</link><guid>sample-raffle</guid><pubDate>Sat, 31 Jan 2026 16:00:00 GMT</pubDate>
</item></channel></rss>
