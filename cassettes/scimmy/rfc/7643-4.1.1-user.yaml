---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-ada@example.com"}],"externalId":"sp5mcwxt62q6p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e015bd-34b4-470b-9035-87cdd676acfc","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e015bd-34b4-470b-9035-87cdd676acfc","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc?attributes=password
    method: GET
  response:
    body: '{"id":"d7e015bd-34b4-470b-9035-87cdd676acfc"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt62q6p-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e015bd-34b4-470b-9035-87cdd676acfc","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e015bd-34b4-470b-9035-87cdd676acfc","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.601Z","location":"http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-ada@example.com"}],"externalId":"sp5mcwxt62q6p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7e015bd-34b4-470b-9035-87cdd676acfc","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.601Z","lastModified":"2026-12-20T06:50:34.737Z","location":"http://127.0.0.1:37045/scim/v2/Users/d7e015bd-34b4-470b-9035-87cdd676acfc"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-twin@example.com"}],"externalId":"sp5mcwxt62q6p-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.password-never-returned
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrjfjlg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrjfjlg-ada@example.com"}],"externalId":"sp5mcwxrjfjlg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrjfjlg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.user-schema
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1147875f-7f25-4f9b-be0c-20af55b9dd34","externalId":"sp5mcwxrjfjlg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.412Z","lastModified":"2026-12-20T06:50:37.412Z","location":"http://127.0.0.1:37045/scim/v2/Users/1147875f-7f25-4f9b-be0c-20af55b9dd34"},"userName":"sp5mcwxrjfjlg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrjfjlg","active":true,"emails":[{"value":"sp5mcwxrjfjlg-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2mgo2g","emails":[{"primary":true,"type":"work","value":"sp5mcwx2mgo2g-ada@example.com"}],"externalId":"sp5mcwx2mgo2g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2mgo2g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.active
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c90a5c0-db65-476c-adb0-1e4bf98e34db","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.171Z","lastModified":"2026-12-20T06:50:37.171Z","location":"http://127.0.0.1:37045/scim/v2/Users/7c90a5c0-db65-476c-adb0-1e4bf98e34db"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2mgo2g","active":true,"emails":[{"value":"sp5mcwx2mgo2g-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.active
    url: http://127.0.0.1:37045/scim/v2/Users/7c90a5c0-db65-476c-adb0-1e4bf98e34db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c90a5c0-db65-476c-adb0-1e4bf98e34db","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.171Z","lastModified":"2026-12-20T06:50:37.171Z","location":"http://127.0.0.1:37045/scim/v2/Users/7c90a5c0-db65-476c-adb0-1e4bf98e34db"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2mgo2g","active":true,"emails":[{"value":"sp5mcwx2mgo2g-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess ada sp5mcwxvny1ry","emails":[{"primary":true,"type":"work","value":"sp5mcwxvny1ry-ada@example.com"}],"externalId":"sp5mcwxvny1ry-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvny1ry-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.display-name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82d6fa72-0f9f-4e0f-b24c-53d3587d9f39","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.168Z","lastModified":"2026-12-20T06:50:37.168Z","location":"http://127.0.0.1:37045/scim/v2/Users/82d6fa72-0f9f-4e0f-b24c-53d3587d9f39"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      ada sp5mcwxvny1ry","active":true,"emails":[{"value":"sp5mcwxvny1ry-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.display-name
    url: http://127.0.0.1:37045/scim/v2/Users/82d6fa72-0f9f-4e0f-b24c-53d3587d9f39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82d6fa72-0f9f-4e0f-b24c-53d3587d9f39","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.168Z","lastModified":"2026-12-20T06:50:37.168Z","location":"http://127.0.0.1:37045/scim/v2/Users/82d6fa72-0f9f-4e0f-b24c-53d3587d9f39"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      ada sp5mcwxvny1ry","active":true,"emails":[{"value":"sp5mcwxvny1ry-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzxo88d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.formatted-name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01b64c0a-5a98-4ea7-9177-0ee8f30db277","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.417Z","lastModified":"2026-12-20T06:50:35.417Z","location":"http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"quill","formatted":"ada
      quill","givenName":"ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzxo88d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.formatted-name
    url: http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01b64c0a-5a98-4ea7-9177-0ee8f30db277","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.417Z","lastModified":"2026-12-20T06:50:35.446Z","location":"http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      quill","familyName":"quill","givenName":"ada"},"displayName":"Ada Quill sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.formatted-name
    url: http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01b64c0a-5a98-4ea7-9177-0ee8f30db277","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.417Z","lastModified":"2026-12-20T06:50:35.446Z","location":"http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      quill","familyName":"quill","givenName":"ada"},"displayName":"Ada Quill sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"lovelace","formatted":"ada
      lovelace","givenName":"ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzxo88d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.formatted-name
    url: http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01b64c0a-5a98-4ea7-9177-0ee8f30db277","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.417Z","lastModified":"2026-12-20T06:50:35.492Z","location":"http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      lovelace","familyName":"lovelace","givenName":"ada"},"displayName":"ada lovelace
      sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.formatted-name
    url: http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01b64c0a-5a98-4ea7-9177-0ee8f30db277","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.417Z","lastModified":"2026-12-20T06:50:35.492Z","location":"http://127.0.0.1:37045/scim/v2/Users/01b64c0a-5a98-4ea7-9177-0ee8f30db277"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      lovelace","familyName":"lovelace","givenName":"ada"},"displayName":"ada lovelace
      sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3hbxsw","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hbxsw-ada@example.com"}],"externalId":"sp5mcwx3hbxsw-ada-ext","name":{"familyName":"Quill","givenName":"Ada","honorificPrefix":"dr.","honorificSuffix":"jr.","middleName":"byron"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hbxsw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.further-name-parts
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cbb38f15-b27d-435f-bcb3-b8a1d84396ec","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.176Z","lastModified":"2026-12-20T06:50:37.176Z","location":"http://127.0.0.1:37045/scim/v2/Users/cbb38f15-b27d-435f-bcb3-b8a1d84396ec"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
      Quill sp5mcwx3hbxsw","active":true,"emails":[{"value":"sp5mcwx3hbxsw-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.further-name-parts
    url: http://127.0.0.1:37045/scim/v2/Users/cbb38f15-b27d-435f-bcb3-b8a1d84396ec
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cbb38f15-b27d-435f-bcb3-b8a1d84396ec","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.176Z","lastModified":"2026-12-20T06:50:37.176Z","location":"http://127.0.0.1:37045/scim/v2/Users/cbb38f15-b27d-435f-bcb3-b8a1d84396ec"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
      Quill sp5mcwx3hbxsw","active":true,"emails":[{"value":"sp5mcwx3hbxsw-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxzm4sqp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzm4sqp-ada@example.com"}],"externalId":"sp5mcwxzm4sqp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzm4sqp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.inactive
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3967f567-21fc-4d37-88e3-02fa8fd94911","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.172Z","lastModified":"2026-12-20T06:50:37.172Z","location":"http://127.0.0.1:37045/scim/v2/Users/3967f567-21fc-4d37-88e3-02fa8fd94911"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzm4sqp","active":false,"emails":[{"value":"sp5mcwxzm4sqp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.inactive
    url: http://127.0.0.1:37045/scim/v2/Users/3967f567-21fc-4d37-88e3-02fa8fd94911
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3967f567-21fc-4d37-88e3-02fa8fd94911","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.172Z","lastModified":"2026-12-20T06:50:37.172Z","location":"http://127.0.0.1:37045/scim/v2/Users/3967f567-21fc-4d37-88e3-02fa8fd94911"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzm4sqp","active":false,"emails":[{"value":"sp5mcwxzm4sqp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuxq4i1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuxq4i1-ada@example.com"}],"externalId":"sp5mcwxuxq4i1-ada-ext","locale":"de-DE","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuxq4i1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.locale
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f9df76d-7bd3-4eac-a669-d742929fcde0","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.804Z","lastModified":"2026-12-20T06:50:34.804Z","location":"http://127.0.0.1:37045/scim/v2/Users/1f9df76d-7bd3-4eac-a669-d742929fcde0"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxq4i1","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwxuxq4i1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.locale
    url: http://127.0.0.1:37045/scim/v2/Users/1f9df76d-7bd3-4eac-a669-d742929fcde0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f9df76d-7bd3-4eac-a669-d742929fcde0","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.804Z","lastModified":"2026-12-20T06:50:34.804Z","location":"http://127.0.0.1:37045/scim/v2/Users/1f9df76d-7bd3-4eac-a669-d742929fcde0"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxq4i1","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwxuxq4i1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuxq4i1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuxq4i1-ada@example.com"}],"externalId":"sp5mcwxuxq4i1-ada-ext","locale":"en-US","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuxq4i1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.locale
    url: http://127.0.0.1:37045/scim/v2/Users/1f9df76d-7bd3-4eac-a669-d742929fcde0
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f9df76d-7bd3-4eac-a669-d742929fcde0","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.804Z","lastModified":"2026-12-20T06:50:34.852Z","location":"http://127.0.0.1:37045/scim/v2/Users/1f9df76d-7bd3-4eac-a669-d742929fcde0"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxq4i1","locale":"en-US","active":true,"emails":[{"value":"sp5mcwxuxq4i1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.locale
    url: http://127.0.0.1:37045/scim/v2/Users/1f9df76d-7bd3-4eac-a669-d742929fcde0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f9df76d-7bd3-4eac-a669-d742929fcde0","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.804Z","lastModified":"2026-12-20T06:50:34.852Z","location":"http://127.0.0.1:37045/scim/v2/Users/1f9df76d-7bd3-4eac-a669-d742929fcde0"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxq4i1","locale":"en-US","active":true,"emails":[{"value":"sp5mcwxuxq4i1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"mary ann van quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxf2dqvc-ada@example.com"}],"externalId":"sp5mcwxf2dqvc-ada-ext","name":{"familyName":"van
      quill","givenName":"mary ann"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf2dqvc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d9b3335a-a6dc-404a-a63f-6127149247a0","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.174Z","lastModified":"2026-12-20T06:50:37.174Z","location":"http://127.0.0.1:37045/scim/v2/Users/d9b3335a-a6dc-404a-a63f-6127149247a0"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
      quill","givenName":"mary ann"},"displayName":"mary ann van quill","active":true,"emails":[{"value":"sp5mcwxf2dqvc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name
    url: http://127.0.0.1:37045/scim/v2/Users/d9b3335a-a6dc-404a-a63f-6127149247a0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d9b3335a-a6dc-404a-a63f-6127149247a0","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.174Z","lastModified":"2026-12-20T06:50:37.174Z","location":"http://127.0.0.1:37045/scim/v2/Users/d9b3335a-a6dc-404a-a63f-6127149247a0"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
      quill","givenName":"mary ann"},"displayName":"mary ann van quill","active":true,"emails":[{"value":"sp5mcwxf2dqvc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeyg12q","emails":[{"primary":true,"type":"work","value":"sp5mcwxeyg12q-ada@example.com"}],"externalId":"sp5mcwxeyg12q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeyg12q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name-changes
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15479263-a19e-4cc3-a498-9b6feb3a9edd","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.978Z","lastModified":"2026-12-20T06:50:35.978Z","location":"http://127.0.0.1:37045/scim/v2/Users/15479263-a19e-4cc3-a498-9b6feb3a9edd"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name-changes
    url: http://127.0.0.1:37045/scim/v2/Users/15479263-a19e-4cc3-a498-9b6feb3a9edd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15479263-a19e-4cc3-a498-9b6feb3a9edd","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.978Z","lastModified":"2026-12-20T06:50:35.978Z","location":"http://127.0.0.1:37045/scim/v2/Users/15479263-a19e-4cc3-a498-9b6feb3a9edd"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeyg12q","emails":[{"primary":true,"type":"work","value":"sp5mcwxeyg12q-ada@example.com"}],"externalId":"sp5mcwxeyg12q-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeyg12q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name-changes
    url: http://127.0.0.1:37045/scim/v2/Users/15479263-a19e-4cc3-a498-9b6feb3a9edd
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15479263-a19e-4cc3-a498-9b6feb3a9edd","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.978Z","lastModified":"2026-12-20T06:50:36.017Z","location":"http://127.0.0.1:37045/scim/v2/Users/15479263-a19e-4cc3-a498-9b6feb3a9edd"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.name-changes
    url: http://127.0.0.1:37045/scim/v2/Users/15479263-a19e-4cc3-a498-9b6feb3a9edd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15479263-a19e-4cc3-a498-9b6feb3a9edd","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.978Z","lastModified":"2026-12-20T06:50:36.017Z","location":"http://127.0.0.1:37045/scim/v2/Users/15479263-a19e-4cc3-a498-9b6feb3a9edd"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtlxml1","emails":[{"primary":true,"type":"work","value":"sp5mcwxtlxml1-ada@example.com"}],"externalId":"sp5mcwxtlxml1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"nickName":"addie","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtlxml1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.nick-name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33ec7a87-b01c-47e6-af71-5d92d664bfee","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.414Z","lastModified":"2026-12-20T06:50:35.414Z","location":"http://127.0.0.1:37045/scim/v2/Users/33ec7a87-b01c-47e6-af71-5d92d664bfee"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlxml1","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxtlxml1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.nick-name
    url: http://127.0.0.1:37045/scim/v2/Users/33ec7a87-b01c-47e6-af71-5d92d664bfee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33ec7a87-b01c-47e6-af71-5d92d664bfee","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.414Z","lastModified":"2026-12-20T06:50:35.414Z","location":"http://127.0.0.1:37045/scim/v2/Users/33ec7a87-b01c-47e6-af71-5d92d664bfee"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlxml1","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxtlxml1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtlxml1","emails":[{"primary":true,"type":"work","value":"sp5mcwxtlxml1-ada@example.com"}],"externalId":"sp5mcwxtlxml1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"nickName":"owl","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtlxml1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.nick-name
    url: http://127.0.0.1:37045/scim/v2/Users/33ec7a87-b01c-47e6-af71-5d92d664bfee
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33ec7a87-b01c-47e6-af71-5d92d664bfee","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.414Z","lastModified":"2026-12-20T06:50:35.438Z","location":"http://127.0.0.1:37045/scim/v2/Users/33ec7a87-b01c-47e6-af71-5d92d664bfee"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlxml1","nickName":"owl","active":true,"emails":[{"value":"sp5mcwxtlxml1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.nick-name
    url: http://127.0.0.1:37045/scim/v2/Users/33ec7a87-b01c-47e6-af71-5d92d664bfee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33ec7a87-b01c-47e6-af71-5d92d664bfee","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.414Z","lastModified":"2026-12-20T06:50:35.438Z","location":"http://127.0.0.1:37045/scim/v2/Users/33ec7a87-b01c-47e6-af71-5d92d664bfee"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlxml1","nickName":"owl","active":true,"emails":[{"value":"sp5mcwxtlxml1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7jajhy","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jajhy-ada@example.com"}],"externalId":"sp5mcwx7jajhy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"fr-FR","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jajhy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.preferred-language
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e11ab91a-6e18-4b8e-bf57-5762bd613bf5","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.805Z","lastModified":"2026-12-20T06:50:34.805Z","location":"http://127.0.0.1:37045/scim/v2/Users/e11ab91a-6e18-4b8e-bf57-5762bd613bf5"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jajhy","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwx7jajhy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.preferred-language
    url: http://127.0.0.1:37045/scim/v2/Users/e11ab91a-6e18-4b8e-bf57-5762bd613bf5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e11ab91a-6e18-4b8e-bf57-5762bd613bf5","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.805Z","lastModified":"2026-12-20T06:50:34.805Z","location":"http://127.0.0.1:37045/scim/v2/Users/e11ab91a-6e18-4b8e-bf57-5762bd613bf5"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jajhy","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwx7jajhy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7jajhy","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jajhy-ada@example.com"}],"externalId":"sp5mcwx7jajhy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"en-US","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jajhy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.preferred-language
    url: http://127.0.0.1:37045/scim/v2/Users/e11ab91a-6e18-4b8e-bf57-5762bd613bf5
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e11ab91a-6e18-4b8e-bf57-5762bd613bf5","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.805Z","lastModified":"2026-12-20T06:50:34.853Z","location":"http://127.0.0.1:37045/scim/v2/Users/e11ab91a-6e18-4b8e-bf57-5762bd613bf5"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jajhy","preferredLanguage":"en-US","active":true,"emails":[{"value":"sp5mcwx7jajhy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.preferred-language
    url: http://127.0.0.1:37045/scim/v2/Users/e11ab91a-6e18-4b8e-bf57-5762bd613bf5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e11ab91a-6e18-4b8e-bf57-5762bd613bf5","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.805Z","lastModified":"2026-12-20T06:50:34.853Z","location":"http://127.0.0.1:37045/scim/v2/Users/e11ab91a-6e18-4b8e-bf57-5762bd613bf5"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jajhy","preferredLanguage":"en-US","active":true,"emails":[{"value":"sp5mcwx7jajhy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt4vsi4","emails":[{"primary":true,"type":"work","value":"sp5mcwxt4vsi4-ada@example.com"}],"externalId":"sp5mcwxt4vsi4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"profileUrl":"https://example.com/People/AdaQuill","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt4vsi4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.profile-url
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fda2ffd8-83d9-4fbd-98c3-80d5be9e5188","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.169Z","lastModified":"2026-12-20T06:50:37.169Z","location":"http://127.0.0.1:37045/scim/v2/Users/fda2ffd8-83d9-4fbd-98c3-80d5be9e5188"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt4vsi4","profileUrl":"https://example.com/People/AdaQuill","active":true,"emails":[{"value":"sp5mcwxt4vsi4-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.profile-url
    url: http://127.0.0.1:37045/scim/v2/Users/fda2ffd8-83d9-4fbd-98c3-80d5be9e5188
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fda2ffd8-83d9-4fbd-98c3-80d5be9e5188","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.169Z","lastModified":"2026-12-20T06:50:37.169Z","location":"http://127.0.0.1:37045/scim/v2/Users/fda2ffd8-83d9-4fbd-98c3-80d5be9e5188"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt4vsi4","profileUrl":"https://example.com/People/AdaQuill","active":true,"emails":[{"value":"sp5mcwxt4vsi4-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0hqnis","emails":[{"primary":true,"type":"work","value":"sp5mcwx0hqnis-ada@example.com"}],"externalId":"sp5mcwx0hqnis-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"Europe/Berlin","userName":"sp5mcwx0hqnis-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.timezone
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a65b42b-5948-4140-a5d0-aea8107dc61d","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.806Z","lastModified":"2026-12-20T06:50:34.806Z","location":"http://127.0.0.1:37045/scim/v2/Users/8a65b42b-5948-4140-a5d0-aea8107dc61d"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0hqnis","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwx0hqnis-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.timezone
    url: http://127.0.0.1:37045/scim/v2/Users/8a65b42b-5948-4140-a5d0-aea8107dc61d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a65b42b-5948-4140-a5d0-aea8107dc61d","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.806Z","lastModified":"2026-12-20T06:50:34.806Z","location":"http://127.0.0.1:37045/scim/v2/Users/8a65b42b-5948-4140-a5d0-aea8107dc61d"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0hqnis","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwx0hqnis-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0hqnis","emails":[{"primary":true,"type":"work","value":"sp5mcwx0hqnis-ada@example.com"}],"externalId":"sp5mcwx0hqnis-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"America/New_York","userName":"sp5mcwx0hqnis-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.timezone
    url: http://127.0.0.1:37045/scim/v2/Users/8a65b42b-5948-4140-a5d0-aea8107dc61d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a65b42b-5948-4140-a5d0-aea8107dc61d","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.806Z","lastModified":"2026-12-20T06:50:34.875Z","location":"http://127.0.0.1:37045/scim/v2/Users/8a65b42b-5948-4140-a5d0-aea8107dc61d"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0hqnis","timezone":"America/New_York","active":true,"emails":[{"value":"sp5mcwx0hqnis-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.timezone
    url: http://127.0.0.1:37045/scim/v2/Users/8a65b42b-5948-4140-a5d0-aea8107dc61d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a65b42b-5948-4140-a5d0-aea8107dc61d","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.806Z","lastModified":"2026-12-20T06:50:34.875Z","location":"http://127.0.0.1:37045/scim/v2/Users/8a65b42b-5948-4140-a5d0-aea8107dc61d"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0hqnis","timezone":"America/New_York","active":true,"emails":[{"value":"sp5mcwx0hqnis-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqbzp68","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbzp68-ada@example.com"}],"externalId":"sp5mcwxqbzp68-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Engineer","userName":"sp5mcwxqbzp68-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.title
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5104bf72-e4e9-4fa2-a17d-2b25093ae1ba","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.415Z","lastModified":"2026-12-20T06:50:35.415Z","location":"http://127.0.0.1:37045/scim/v2/Users/5104bf72-e4e9-4fa2-a17d-2b25093ae1ba"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqbzp68","title":"Engineer","active":true,"emails":[{"value":"sp5mcwxqbzp68-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.title
    url: http://127.0.0.1:37045/scim/v2/Users/5104bf72-e4e9-4fa2-a17d-2b25093ae1ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5104bf72-e4e9-4fa2-a17d-2b25093ae1ba","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.415Z","lastModified":"2026-12-20T06:50:35.415Z","location":"http://127.0.0.1:37045/scim/v2/Users/5104bf72-e4e9-4fa2-a17d-2b25093ae1ba"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqbzp68","title":"Engineer","active":true,"emails":[{"value":"sp5mcwxqbzp68-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqbzp68","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbzp68-ada@example.com"}],"externalId":"sp5mcwxqbzp68-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Head
      of Research","userName":"sp5mcwxqbzp68-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.title
    url: http://127.0.0.1:37045/scim/v2/Users/5104bf72-e4e9-4fa2-a17d-2b25093ae1ba
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5104bf72-e4e9-4fa2-a17d-2b25093ae1ba","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.415Z","lastModified":"2026-12-20T06:50:35.438Z","location":"http://127.0.0.1:37045/scim/v2/Users/5104bf72-e4e9-4fa2-a17d-2b25093ae1ba"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqbzp68","title":"Head of Research","active":true,"emails":[{"value":"sp5mcwxqbzp68-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.title
    url: http://127.0.0.1:37045/scim/v2/Users/5104bf72-e4e9-4fa2-a17d-2b25093ae1ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5104bf72-e4e9-4fa2-a17d-2b25093ae1ba","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.415Z","lastModified":"2026-12-20T06:50:35.438Z","location":"http://127.0.0.1:37045/scim/v2/Users/5104bf72-e4e9-4fa2-a17d-2b25093ae1ba"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqbzp68","title":"Head of Research","active":true,"emails":[{"value":"sp5mcwxqbzp68-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Blank Quill sp5mcwxhvs9vt","emails":[{"primary":true,"type":"work","value":"sp5mcwxhvs9vt-blank@example.com"}],"externalId":"sp5mcwxhvs9vt-blank-ext","name":{"familyName":"Quill","givenName":"Blank"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":""}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-not-empty
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57590936-b91c-4615-b5d5-685d224e331a","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.417Z","lastModified":"2026-12-20T06:50:37.417Z","location":"http://127.0.0.1:37045/scim/v2/Users/57590936-b91c-4615-b5d5-685d224e331a"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
      Quill sp5mcwxhvs9vt","active":true,"emails":[{"value":"sp5mcwxhvs9vt-blank@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-not-empty
    url: http://127.0.0.1:37045/scim/v2/Users/57590936-b91c-4615-b5d5-685d224e331a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57590936-b91c-4615-b5d5-685d224e331a","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.417Z","lastModified":"2026-12-20T06:50:37.417Z","location":"http://127.0.0.1:37045/scim/v2/Users/57590936-b91c-4615-b5d5-685d224e331a"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
      Quill sp5mcwxhvs9vt","active":true,"emails":[{"value":"sp5mcwxhvs9vt-blank@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Nameless Quill sp5mcwxnjmk4d","emails":[{"primary":true,"type":"work","value":"sp5mcwxnjmk4d-nameless@example.com"}],"externalId":"sp5mcwxnjmk4d-nameless-ext","name":{"familyName":"Quill","givenName":"Nameless"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-required
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy1x0qp","emails":[{"primary":true,"type":"work","value":"sp5mcwxy1x0qp-ada@example.com"}],"externalId":"sp5mcwxy1x0qp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy1x0qp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-stays
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63b4ad4c-a653-4d5b-8a0b-ef363cb1162b","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.167Z","lastModified":"2026-12-20T06:50:37.167Z","location":"http://127.0.0.1:37045/scim/v2/Users/63b4ad4c-a653-4d5b-8a0b-ef363cb1162b"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy1x0qp","active":true,"emails":[{"value":"sp5mcwxy1x0qp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-stays
    url: http://127.0.0.1:37045/scim/v2/Users/63b4ad4c-a653-4d5b-8a0b-ef363cb1162b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63b4ad4c-a653-4d5b-8a0b-ef363cb1162b","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.167Z","lastModified":"2026-12-20T06:50:37.167Z","location":"http://127.0.0.1:37045/scim/v2/Users/63b4ad4c-a653-4d5b-8a0b-ef363cb1162b"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy1x0qp","active":true,"emails":[{"value":"sp5mcwxy1x0qp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy1x0qp","emails":[{"primary":true,"type":"work","value":"sp5mcwxy1x0qp-ada@example.com"}],"externalId":"sp5mcwxy1x0qp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-stays
    url: http://127.0.0.1:37045/scim/v2/Users/63b4ad4c-a653-4d5b-8a0b-ef363cb1162b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-name-stays
    url: http://127.0.0.1:37045/scim/v2/Users/63b4ad4c-a653-4d5b-8a0b-ef363cb1162b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63b4ad4c-a653-4d5b-8a0b-ef363cb1162b","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.167Z","lastModified":"2026-12-20T06:50:37.167Z","location":"http://127.0.0.1:37045/scim/v2/Users/63b4ad4c-a653-4d5b-8a0b-ef363cb1162b"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy1x0qp","active":true,"emails":[{"value":"sp5mcwxy1x0qp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf4w9z3","emails":[{"primary":true,"type":"work","value":"sp5mcwxf4w9z3-ada@example.com"}],"externalId":"sp5mcwxf4w9z3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf4w9z3-ada@example.com","userType":"Contractor"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-type
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac81751b-418e-455f-b3c2-6a498ba7c283","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.982Z","lastModified":"2026-12-20T06:50:35.982Z","location":"http://127.0.0.1:37045/scim/v2/Users/ac81751b-418e-455f-b3c2-6a498ba7c283"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf4w9z3","userType":"Contractor","active":true,"emails":[{"value":"sp5mcwxf4w9z3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.user-type
    url: http://127.0.0.1:37045/scim/v2/Users/ac81751b-418e-455f-b3c2-6a498ba7c283
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac81751b-418e-455f-b3c2-6a498ba7c283","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.982Z","lastModified":"2026-12-20T06:50:35.982Z","location":"http://127.0.0.1:37045/scim/v2/Users/ac81751b-418e-455f-b3c2-6a498ba7c283"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf4w9z3","userType":"Contractor","active":true,"emails":[{"value":"sp5mcwxf4w9z3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxr6wqmw","emails":[{"primary":true,"type":"work","value":"sp5mcwxr6wqmw-ada@example.com"}],"externalId":"sp5mcwxr6wqmw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"fr-FR,
      en;q=0.6","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr6wqmw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.weighted-languages
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4e1a89a4-0813-4bef-954d-0978e5b21b7b","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.170Z","lastModified":"2026-12-20T06:50:37.170Z","location":"http://127.0.0.1:37045/scim/v2/Users/4e1a89a4-0813-4bef-954d-0978e5b21b7b"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr6wqmw","preferredLanguage":"fr-FR, en;q=0.6","active":true,"emails":[{"value":"sp5mcwxr6wqmw-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.weighted-languages
    url: http://127.0.0.1:37045/scim/v2/Users/4e1a89a4-0813-4bef-954d-0978e5b21b7b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4e1a89a4-0813-4bef-954d-0978e5b21b7b","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.170Z","lastModified":"2026-12-20T06:50:37.170Z","location":"http://127.0.0.1:37045/scim/v2/Users/4e1a89a4-0813-4bef-954d-0978e5b21b7b"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr6wqmw","preferredLanguage":"fr-FR, en;q=0.6","active":true,"emails":[{"value":"sp5mcwxr6wqmw-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
