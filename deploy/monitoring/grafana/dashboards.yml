apiVersion: 1
providers:
  - name: ryry
    type: file
    options: {path: /etc/ryry}
