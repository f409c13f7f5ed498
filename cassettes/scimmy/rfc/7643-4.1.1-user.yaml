---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-ada.mail@example.com"}],"externalId":"sp5mcwxt62q6p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4f1365d-f282-48b4-bced-62beab7d423d","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.328Z","lastModified":"2026-12-24T20:43:29.328Z","location":"http://127.0.0.1:37625/scim/v2/Users/f4f1365d-f282-48b4-bced-62beab7d423d"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f4f1365d-f282-48b4-bced-62beab7d423d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4f1365d-f282-48b4-bced-62beab7d423d","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.328Z","lastModified":"2026-12-24T20:43:29.328Z","location":"http://127.0.0.1:37625/scim/v2/Users/f4f1365d-f282-48b4-bced-62beab7d423d"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f4f1365d-f282-48b4-bced-62beab7d423d?attributes=password
    method: GET
  response:
    body: '{"id":"f4f1365d-f282-48b4-bced-62beab7d423d"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt62q6p-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4f1365d-f282-48b4-bced-62beab7d423d","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.328Z","lastModified":"2026-12-24T20:43:29.328Z","location":"http://127.0.0.1:37625/scim/v2/Users/f4f1365d-f282-48b4-bced-62beab7d423d"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-ada.mail@example.com"}],"externalId":"sp5mcwxt62q6p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f4f1365d-f282-48b4-bced-62beab7d423d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4f1365d-f282-48b4-bced-62beab7d423d","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.328Z","lastModified":"2026-12-24T20:43:29.339Z","location":"http://127.0.0.1:37625/scim/v2/Users/f4f1365d-f282-48b4-bced-62beab7d423d"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxt62q6p","emails":[{"primary":true,"type":"work","value":"sp5mcwxt62q6p-twin.mail@example.com"}],"externalId":"sp5mcwxt62q6p-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt62q6p-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrjfjlg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrjfjlg-ada.mail@example.com"}],"externalId":"sp5mcwxrjfjlg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrjfjlg-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6cacc11-907b-4f80-b985-a90005c9f610","externalId":"sp5mcwxrjfjlg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.916Z","lastModified":"2026-12-24T20:43:34.916Z","location":"http://127.0.0.1:37625/scim/v2/Users/d6cacc11-907b-4f80-b985-a90005c9f610"},"userName":"sp5mcwxrjfjlg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrjfjlg","active":true,"emails":[{"value":"sp5mcwxrjfjlg-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2mgo2g","emails":[{"primary":true,"type":"work","value":"sp5mcwx2mgo2g-ada.mail@example.com"}],"externalId":"sp5mcwx2mgo2g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2mgo2g-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8fdda1a-7532-4e97-a6a9-0ad8d4342c1f","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.723Z","lastModified":"2026-12-24T20:43:34.723Z","location":"http://127.0.0.1:37625/scim/v2/Users/f8fdda1a-7532-4e97-a6a9-0ad8d4342c1f"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2mgo2g","active":true,"emails":[{"value":"sp5mcwx2mgo2g-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f8fdda1a-7532-4e97-a6a9-0ad8d4342c1f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8fdda1a-7532-4e97-a6a9-0ad8d4342c1f","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.723Z","lastModified":"2026-12-24T20:43:34.723Z","location":"http://127.0.0.1:37625/scim/v2/Users/f8fdda1a-7532-4e97-a6a9-0ad8d4342c1f"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2mgo2g","active":true,"emails":[{"value":"sp5mcwx2mgo2g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess ada sp5mcwxvny1ry","emails":[{"primary":true,"type":"work","value":"sp5mcwxvny1ry-ada.mail@example.com"}],"externalId":"sp5mcwxvny1ry-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvny1ry-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9fd0a05f-16f3-40a5-b489-a45398cb17df","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.397Z","lastModified":"2026-12-24T20:43:33.397Z","location":"http://127.0.0.1:37625/scim/v2/Users/9fd0a05f-16f3-40a5-b489-a45398cb17df"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      ada sp5mcwxvny1ry","active":true,"emails":[{"value":"sp5mcwxvny1ry-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9fd0a05f-16f3-40a5-b489-a45398cb17df
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9fd0a05f-16f3-40a5-b489-a45398cb17df","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.397Z","lastModified":"2026-12-24T20:43:33.397Z","location":"http://127.0.0.1:37625/scim/v2/Users/9fd0a05f-16f3-40a5-b489-a45398cb17df"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      ada sp5mcwxvny1ry","active":true,"emails":[{"value":"sp5mcwxvny1ry-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada.mail@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzxo88d-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf73927a-da2a-46c3-aed3-07f31cc9f50c","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.228Z","lastModified":"2026-12-24T20:43:31.228Z","location":"http://127.0.0.1:37625/scim/v2/Users/bf73927a-da2a-46c3-aed3-07f31cc9f50c"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada.mail@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"quill","formatted":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/bf73927a-da2a-46c3-aed3-07f31cc9f50c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf73927a-da2a-46c3-aed3-07f31cc9f50c","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.228Z","lastModified":"2026-12-24T20:43:31.232Z","location":"http://127.0.0.1:37625/scim/v2/Users/bf73927a-da2a-46c3-aed3-07f31cc9f50c"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      quill","familyName":"quill","givenName":"ada"},"displayName":"Ada Quill sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwxzxo88d","emails":[{"primary":true,"type":"work","value":"sp5mcwxzxo88d-ada.mail@example.com"}],"externalId":"sp5mcwxzxo88d-ada-ext","name":{"familyName":"lovelace","formatted":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/bf73927a-da2a-46c3-aed3-07f31cc9f50c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf73927a-da2a-46c3-aed3-07f31cc9f50c","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.228Z","lastModified":"2026-12-24T20:43:31.234Z","location":"http://127.0.0.1:37625/scim/v2/Users/bf73927a-da2a-46c3-aed3-07f31cc9f50c"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      lovelace","familyName":"lovelace","givenName":"ada"},"displayName":"ada lovelace
      sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/bf73927a-da2a-46c3-aed3-07f31cc9f50c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf73927a-da2a-46c3-aed3-07f31cc9f50c","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.228Z","lastModified":"2026-12-24T20:43:31.234Z","location":"http://127.0.0.1:37625/scim/v2/Users/bf73927a-da2a-46c3-aed3-07f31cc9f50c"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
      lovelace","familyName":"lovelace","givenName":"ada"},"displayName":"ada lovelace
      sp5mcwxzxo88d","active":true,"emails":[{"value":"sp5mcwxzxo88d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3hbxsw","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hbxsw-ada.mail@example.com"}],"externalId":"sp5mcwx3hbxsw-ada-ext","name":{"familyName":"Quill","givenName":"Ada","honorificPrefix":"dr.","honorificSuffix":"jr.","middleName":"byron"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hbxsw-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7bc1f60-f780-4152-82a5-29b023e0847d","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.458Z","lastModified":"2026-12-24T20:43:33.458Z","location":"http://127.0.0.1:37625/scim/v2/Users/a7bc1f60-f780-4152-82a5-29b023e0847d"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
      Quill sp5mcwx3hbxsw","active":true,"emails":[{"value":"sp5mcwx3hbxsw-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/a7bc1f60-f780-4152-82a5-29b023e0847d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7bc1f60-f780-4152-82a5-29b023e0847d","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.458Z","lastModified":"2026-12-24T20:43:33.458Z","location":"http://127.0.0.1:37625/scim/v2/Users/a7bc1f60-f780-4152-82a5-29b023e0847d"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
      Quill sp5mcwx3hbxsw","active":true,"emails":[{"value":"sp5mcwx3hbxsw-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxzm4sqp","emails":[{"primary":true,"type":"work","value":"sp5mcwxzm4sqp-ada.mail@example.com"}],"externalId":"sp5mcwxzm4sqp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzm4sqp-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"efff95d7-1973-4659-b5d9-3b201cff3bd9","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.261Z","lastModified":"2026-12-24T20:43:30.261Z","location":"http://127.0.0.1:37625/scim/v2/Users/efff95d7-1973-4659-b5d9-3b201cff3bd9"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzm4sqp","active":false,"emails":[{"value":"sp5mcwxzm4sqp-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/efff95d7-1973-4659-b5d9-3b201cff3bd9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"efff95d7-1973-4659-b5d9-3b201cff3bd9","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.261Z","lastModified":"2026-12-24T20:43:30.261Z","location":"http://127.0.0.1:37625/scim/v2/Users/efff95d7-1973-4659-b5d9-3b201cff3bd9"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzm4sqp","active":false,"emails":[{"value":"sp5mcwxzm4sqp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuxq4i1","emails":[{"primary":true,"type":"work","value":"sp5mcwxuxq4i1-ada.mail@example.com"}],"externalId":"sp5mcwxuxq4i1-ada-ext","locale":"de-DE","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuxq4i1-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"546158bd-8713-49ae-a085-433eb03d03e0","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.212Z","lastModified":"2026-12-24T20:43:32.212Z","location":"http://127.0.0.1:37625/scim/v2/Users/546158bd-8713-49ae-a085-433eb03d03e0"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxq4i1","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwxuxq4i1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/546158bd-8713-49ae-a085-433eb03d03e0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"546158bd-8713-49ae-a085-433eb03d03e0","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.212Z","lastModified":"2026-12-24T20:43:32.212Z","location":"http://127.0.0.1:37625/scim/v2/Users/546158bd-8713-49ae-a085-433eb03d03e0"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxq4i1","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwxuxq4i1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"mary ann van quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxf2dqvc-ada.mail@example.com"}],"externalId":"sp5mcwxf2dqvc-ada-ext","name":{"familyName":"van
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0021e10e-4160-41c7-8386-8169caae3e35","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.446Z","lastModified":"2026-12-24T20:43:33.446Z","location":"http://127.0.0.1:37625/scim/v2/Users/0021e10e-4160-41c7-8386-8169caae3e35"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
      quill","givenName":"mary ann"},"displayName":"mary ann van quill","active":true,"emails":[{"value":"sp5mcwxf2dqvc-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/0021e10e-4160-41c7-8386-8169caae3e35
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0021e10e-4160-41c7-8386-8169caae3e35","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.446Z","lastModified":"2026-12-24T20:43:33.446Z","location":"http://127.0.0.1:37625/scim/v2/Users/0021e10e-4160-41c7-8386-8169caae3e35"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
      quill","givenName":"mary ann"},"displayName":"mary ann van quill","active":true,"emails":[{"value":"sp5mcwxf2dqvc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeyg12q","emails":[{"primary":true,"type":"work","value":"sp5mcwxeyg12q-ada.mail@example.com"}],"externalId":"sp5mcwxeyg12q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeyg12q-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f31543e-d86d-4344-bf8b-6d5fe383754b","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.250Z","lastModified":"2026-12-24T20:43:32.250Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f31543e-d86d-4344-bf8b-6d5fe383754b"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeyg12q","emails":[{"primary":true,"type":"work","value":"sp5mcwxeyg12q-ada.mail@example.com"}],"externalId":"sp5mcwxeyg12q-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeyg12q-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9f31543e-d86d-4344-bf8b-6d5fe383754b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f31543e-d86d-4344-bf8b-6d5fe383754b","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.250Z","lastModified":"2026-12-24T20:43:32.270Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f31543e-d86d-4344-bf8b-6d5fe383754b"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9f31543e-d86d-4344-bf8b-6d5fe383754b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f31543e-d86d-4344-bf8b-6d5fe383754b","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.250Z","lastModified":"2026-12-24T20:43:32.270Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f31543e-d86d-4344-bf8b-6d5fe383754b"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeyg12q","active":true,"emails":[{"value":"sp5mcwxeyg12q-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtlxml1","emails":[{"primary":true,"type":"work","value":"sp5mcwxtlxml1-ada.mail@example.com"}],"externalId":"sp5mcwxtlxml1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"nickName":"addie","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtlxml1-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1d54bec-45de-4a0a-b9a9-417a4d619d4c","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.403Z","lastModified":"2026-12-24T20:43:33.403Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1d54bec-45de-4a0a-b9a9-417a4d619d4c"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlxml1","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxtlxml1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/d1d54bec-45de-4a0a-b9a9-417a4d619d4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1d54bec-45de-4a0a-b9a9-417a4d619d4c","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.403Z","lastModified":"2026-12-24T20:43:33.403Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1d54bec-45de-4a0a-b9a9-417a4d619d4c"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlxml1","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxtlxml1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7jajhy","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jajhy-ada.mail@example.com"}],"externalId":"sp5mcwx7jajhy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"fr-FR","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jajhy-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8b15fd5-e121-491f-b9ea-a2a1572eca02","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.208Z","lastModified":"2026-12-24T20:43:32.208Z","location":"http://127.0.0.1:37625/scim/v2/Users/a8b15fd5-e121-491f-b9ea-a2a1572eca02"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jajhy","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwx7jajhy-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/a8b15fd5-e121-491f-b9ea-a2a1572eca02
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8b15fd5-e121-491f-b9ea-a2a1572eca02","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.208Z","lastModified":"2026-12-24T20:43:32.208Z","location":"http://127.0.0.1:37625/scim/v2/Users/a8b15fd5-e121-491f-b9ea-a2a1572eca02"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7jajhy","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwx7jajhy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt4vsi4","emails":[{"primary":true,"type":"work","value":"sp5mcwxt4vsi4-ada.mail@example.com"}],"externalId":"sp5mcwxt4vsi4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"profileUrl":"https://example.com/People/AdaQuill","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt4vsi4-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f21e0ad1-e944-4eda-a1a6-18e9f8b465af","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.421Z","lastModified":"2026-12-24T20:43:33.421Z","location":"http://127.0.0.1:37625/scim/v2/Users/f21e0ad1-e944-4eda-a1a6-18e9f8b465af"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt4vsi4","profileUrl":"https://example.com/People/AdaQuill","active":true,"emails":[{"value":"sp5mcwxt4vsi4-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f21e0ad1-e944-4eda-a1a6-18e9f8b465af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f21e0ad1-e944-4eda-a1a6-18e9f8b465af","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.421Z","lastModified":"2026-12-24T20:43:33.421Z","location":"http://127.0.0.1:37625/scim/v2/Users/f21e0ad1-e944-4eda-a1a6-18e9f8b465af"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt4vsi4","profileUrl":"https://example.com/People/AdaQuill","active":true,"emails":[{"value":"sp5mcwxt4vsi4-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0hqnis","emails":[{"primary":true,"type":"work","value":"sp5mcwx0hqnis-ada.mail@example.com"}],"externalId":"sp5mcwx0hqnis-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"Europe/Berlin","userName":"sp5mcwx0hqnis-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5891aa0d-8b14-4bb5-8a71-17d2b62ffc89","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.216Z","lastModified":"2026-12-24T20:43:32.216Z","location":"http://127.0.0.1:37625/scim/v2/Users/5891aa0d-8b14-4bb5-8a71-17d2b62ffc89"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0hqnis","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwx0hqnis-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/5891aa0d-8b14-4bb5-8a71-17d2b62ffc89
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5891aa0d-8b14-4bb5-8a71-17d2b62ffc89","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.216Z","lastModified":"2026-12-24T20:43:32.216Z","location":"http://127.0.0.1:37625/scim/v2/Users/5891aa0d-8b14-4bb5-8a71-17d2b62ffc89"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0hqnis","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwx0hqnis-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqbzp68","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbzp68-ada.mail@example.com"}],"externalId":"sp5mcwxqbzp68-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Engineer","userName":"sp5mcwxqbzp68-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"367fb62b-4df5-4e2f-83c8-11d374447c2b","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.411Z","lastModified":"2026-12-24T20:43:33.411Z","location":"http://127.0.0.1:37625/scim/v2/Users/367fb62b-4df5-4e2f-83c8-11d374447c2b"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqbzp68","title":"Engineer","active":true,"emails":[{"value":"sp5mcwxqbzp68-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/367fb62b-4df5-4e2f-83c8-11d374447c2b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"367fb62b-4df5-4e2f-83c8-11d374447c2b","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.411Z","lastModified":"2026-12-24T20:43:33.411Z","location":"http://127.0.0.1:37625/scim/v2/Users/367fb62b-4df5-4e2f-83c8-11d374447c2b"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqbzp68","title":"Engineer","active":true,"emails":[{"value":"sp5mcwxqbzp68-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Blank Quill sp5mcwxhvs9vt","emails":[{"primary":true,"type":"work","value":"sp5mcwxhvs9vt-blank.mail@example.com"}],"externalId":"sp5mcwxhvs9vt-blank-ext","name":{"familyName":"Quill","givenName":"Blank"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":""}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07605677-2386-4d39-bcf3-fa30310b65f1","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.916Z","lastModified":"2026-12-24T20:43:41.916Z","location":"http://127.0.0.1:37625/scim/v2/Users/07605677-2386-4d39-bcf3-fa30310b65f1"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
      Quill sp5mcwxhvs9vt","active":true,"emails":[{"value":"sp5mcwxhvs9vt-blank.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/07605677-2386-4d39-bcf3-fa30310b65f1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07605677-2386-4d39-bcf3-fa30310b65f1","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.916Z","lastModified":"2026-12-24T20:43:41.916Z","location":"http://127.0.0.1:37625/scim/v2/Users/07605677-2386-4d39-bcf3-fa30310b65f1"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
      Quill sp5mcwxhvs9vt","active":true,"emails":[{"value":"sp5mcwxhvs9vt-blank.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Nameless Quill sp5mcwxnjmk4d","emails":[{"primary":true,"type":"work","value":"sp5mcwxnjmk4d-nameless.mail@example.com"}],"externalId":"sp5mcwxnjmk4d-nameless-ext","name":{"familyName":"Quill","givenName":"Nameless"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy1x0qp","emails":[{"primary":true,"type":"work","value":"sp5mcwxy1x0qp-ada.mail@example.com"}],"externalId":"sp5mcwxy1x0qp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy1x0qp-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ebde6e3-c179-4ba9-98b5-2a0ab3c141ca","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.605Z","lastModified":"2026-12-24T20:43:41.605Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ebde6e3-c179-4ba9-98b5-2a0ab3c141ca"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy1x0qp","active":true,"emails":[{"value":"sp5mcwxy1x0qp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy1x0qp","emails":[{"primary":true,"type":"work","value":"sp5mcwxy1x0qp-ada.mail@example.com"}],"externalId":"sp5mcwxy1x0qp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/6ebde6e3-c179-4ba9-98b5-2a0ab3c141ca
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
    url: http://127.0.0.1:37625/scim/v2/Users/6ebde6e3-c179-4ba9-98b5-2a0ab3c141ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ebde6e3-c179-4ba9-98b5-2a0ab3c141ca","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.605Z","lastModified":"2026-12-24T20:43:41.605Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ebde6e3-c179-4ba9-98b5-2a0ab3c141ca"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy1x0qp","active":true,"emails":[{"value":"sp5mcwxy1x0qp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf4w9z3","emails":[{"primary":true,"type":"work","value":"sp5mcwxf4w9z3-ada.mail@example.com"}],"externalId":"sp5mcwxf4w9z3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf4w9z3-ada@example.com","userType":"Contractor"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa816557-b12f-46c7-92a6-f809b44236cb","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.232Z","lastModified":"2026-12-24T20:43:32.232Z","location":"http://127.0.0.1:37625/scim/v2/Users/fa816557-b12f-46c7-92a6-f809b44236cb"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf4w9z3","userType":"Contractor","active":true,"emails":[{"value":"sp5mcwxf4w9z3-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/fa816557-b12f-46c7-92a6-f809b44236cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa816557-b12f-46c7-92a6-f809b44236cb","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.232Z","lastModified":"2026-12-24T20:43:32.232Z","location":"http://127.0.0.1:37625/scim/v2/Users/fa816557-b12f-46c7-92a6-f809b44236cb"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf4w9z3","userType":"Contractor","active":true,"emails":[{"value":"sp5mcwxf4w9z3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxr6wqmw","emails":[{"primary":true,"type":"work","value":"sp5mcwxr6wqmw-ada.mail@example.com"}],"externalId":"sp5mcwxr6wqmw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"fr-FR,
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ceb72bd-a25b-486e-a54f-2416b2e3beee","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.618Z","lastModified":"2026-12-24T20:43:41.618Z","location":"http://127.0.0.1:37625/scim/v2/Users/1ceb72bd-a25b-486e-a54f-2416b2e3beee"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr6wqmw","preferredLanguage":"fr-FR, en;q=0.6","active":true,"emails":[{"value":"sp5mcwxr6wqmw-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1ceb72bd-a25b-486e-a54f-2416b2e3beee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ceb72bd-a25b-486e-a54f-2416b2e3beee","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.618Z","lastModified":"2026-12-24T20:43:41.618Z","location":"http://127.0.0.1:37625/scim/v2/Users/1ceb72bd-a25b-486e-a54f-2416b2e3beee"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr6wqmw","preferredLanguage":"fr-FR, en;q=0.6","active":true,"emails":[{"value":"sp5mcwxr6wqmw-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
