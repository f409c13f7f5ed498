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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.493Z","lastModified":"2026-12-20T06:34:39.493Z","location":"http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.493Z","lastModified":"2026-12-20T06:34:39.493Z","location":"http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e?attributes=password
    method: GET
  response:
    body: '{"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt62q6p-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.493Z","lastModified":"2026-12-20T06:34:39.493Z","location":"http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.493Z","lastModified":"2026-12-20T06:34:39.493Z","location":"http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.493Z","lastModified":"2026-12-20T06:34:39.725Z","location":"http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e038738b-3e4f-4d76-aaaf-369fa7c4fb9f","externalId":"sp5mcwxrjfjlg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.642Z","lastModified":"2026-12-20T06:34:47.642Z","location":"http://127.0.0.1:38319/scim/v2/Users/e038738b-3e4f-4d76-aaaf-369fa7c4fb9f"},"userName":"sp5mcwxrjfjlg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"868195bd-e12c-47b7-b072-c6cf70d05564","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.154Z","lastModified":"2026-12-20T06:34:47.154Z","location":"http://127.0.0.1:38319/scim/v2/Users/868195bd-e12c-47b7-b072-c6cf70d05564"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/868195bd-e12c-47b7-b072-c6cf70d05564
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"868195bd-e12c-47b7-b072-c6cf70d05564","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.154Z","lastModified":"2026-12-20T06:34:47.154Z","location":"http://127.0.0.1:38319/scim/v2/Users/868195bd-e12c-47b7-b072-c6cf70d05564"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd2b2cfb-60de-4ce9-9421-049e64bffbb6","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.129Z","lastModified":"2026-12-20T06:34:47.129Z","location":"http://127.0.0.1:38319/scim/v2/Users/dd2b2cfb-60de-4ce9-9421-049e64bffbb6"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/dd2b2cfb-60de-4ce9-9421-049e64bffbb6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd2b2cfb-60de-4ce9-9421-049e64bffbb6","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.129Z","lastModified":"2026-12-20T06:34:47.129Z","location":"http://127.0.0.1:38319/scim/v2/Users/dd2b2cfb-60de-4ce9-9421-049e64bffbb6"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.525Z","lastModified":"2026-12-20T06:34:41.525Z","location":"http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.525Z","lastModified":"2026-12-20T06:34:41.569Z","location":"http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.525Z","lastModified":"2026-12-20T06:34:41.569Z","location":"http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.525Z","lastModified":"2026-12-20T06:34:41.618Z","location":"http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.525Z","lastModified":"2026-12-20T06:34:41.618Z","location":"http://127.0.0.1:38319/scim/v2/Users/ff4458ac-b4fd-46bc-adbf-5c6bfe2d293d"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a9c997f-d109-456a-b4ab-c995961ba067","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.149Z","lastModified":"2026-12-20T06:34:47.149Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a9c997f-d109-456a-b4ab-c995961ba067"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4a9c997f-d109-456a-b4ab-c995961ba067
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a9c997f-d109-456a-b4ab-c995961ba067","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.149Z","lastModified":"2026-12-20T06:34:47.149Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a9c997f-d109-456a-b4ab-c995961ba067"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e1b3dd2-4bad-44e8-a789-3230ffc38936","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.138Z","lastModified":"2026-12-20T06:34:47.138Z","location":"http://127.0.0.1:38319/scim/v2/Users/1e1b3dd2-4bad-44e8-a789-3230ffc38936"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/1e1b3dd2-4bad-44e8-a789-3230ffc38936
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e1b3dd2-4bad-44e8-a789-3230ffc38936","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.138Z","lastModified":"2026-12-20T06:34:47.138Z","location":"http://127.0.0.1:38319/scim/v2/Users/1e1b3dd2-4bad-44e8-a789-3230ffc38936"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77e0b662-b446-49a6-95af-389f3e4ae5af","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.908Z","lastModified":"2026-12-20T06:34:39.908Z","location":"http://127.0.0.1:38319/scim/v2/Users/77e0b662-b446-49a6-95af-389f3e4ae5af"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/77e0b662-b446-49a6-95af-389f3e4ae5af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77e0b662-b446-49a6-95af-389f3e4ae5af","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.908Z","lastModified":"2026-12-20T06:34:39.908Z","location":"http://127.0.0.1:38319/scim/v2/Users/77e0b662-b446-49a6-95af-389f3e4ae5af"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/77e0b662-b446-49a6-95af-389f3e4ae5af
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77e0b662-b446-49a6-95af-389f3e4ae5af","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.908Z","lastModified":"2026-12-20T06:34:39.957Z","location":"http://127.0.0.1:38319/scim/v2/Users/77e0b662-b446-49a6-95af-389f3e4ae5af"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/77e0b662-b446-49a6-95af-389f3e4ae5af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77e0b662-b446-49a6-95af-389f3e4ae5af","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.908Z","lastModified":"2026-12-20T06:34:39.957Z","location":"http://127.0.0.1:38319/scim/v2/Users/77e0b662-b446-49a6-95af-389f3e4ae5af"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dda3cdf2-6958-48dc-962a-045ff332564b","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.148Z","lastModified":"2026-12-20T06:34:47.148Z","location":"http://127.0.0.1:38319/scim/v2/Users/dda3cdf2-6958-48dc-962a-045ff332564b"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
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
    url: http://127.0.0.1:38319/scim/v2/Users/dda3cdf2-6958-48dc-962a-045ff332564b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dda3cdf2-6958-48dc-962a-045ff332564b","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.148Z","lastModified":"2026-12-20T06:34:47.148Z","location":"http://127.0.0.1:38319/scim/v2/Users/dda3cdf2-6958-48dc-962a-045ff332564b"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9668804-4348-4d14-909d-30ff6d104353","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.882Z","lastModified":"2026-12-20T06:34:42.882Z","location":"http://127.0.0.1:38319/scim/v2/Users/e9668804-4348-4d14-909d-30ff6d104353"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e9668804-4348-4d14-909d-30ff6d104353
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9668804-4348-4d14-909d-30ff6d104353","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.882Z","lastModified":"2026-12-20T06:34:42.882Z","location":"http://127.0.0.1:38319/scim/v2/Users/e9668804-4348-4d14-909d-30ff6d104353"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e9668804-4348-4d14-909d-30ff6d104353
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9668804-4348-4d14-909d-30ff6d104353","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.882Z","lastModified":"2026-12-20T06:34:43.901Z","location":"http://127.0.0.1:38319/scim/v2/Users/e9668804-4348-4d14-909d-30ff6d104353"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e9668804-4348-4d14-909d-30ff6d104353
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9668804-4348-4d14-909d-30ff6d104353","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.882Z","lastModified":"2026-12-20T06:34:43.901Z","location":"http://127.0.0.1:38319/scim/v2/Users/e9668804-4348-4d14-909d-30ff6d104353"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b047691-db1d-4fc3-a8cc-6ea2b143f545","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.544Z","lastModified":"2026-12-20T06:34:41.544Z","location":"http://127.0.0.1:38319/scim/v2/Users/0b047691-db1d-4fc3-a8cc-6ea2b143f545"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0b047691-db1d-4fc3-a8cc-6ea2b143f545
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b047691-db1d-4fc3-a8cc-6ea2b143f545","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.544Z","lastModified":"2026-12-20T06:34:41.544Z","location":"http://127.0.0.1:38319/scim/v2/Users/0b047691-db1d-4fc3-a8cc-6ea2b143f545"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0b047691-db1d-4fc3-a8cc-6ea2b143f545
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b047691-db1d-4fc3-a8cc-6ea2b143f545","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.544Z","lastModified":"2026-12-20T06:34:41.617Z","location":"http://127.0.0.1:38319/scim/v2/Users/0b047691-db1d-4fc3-a8cc-6ea2b143f545"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0b047691-db1d-4fc3-a8cc-6ea2b143f545
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b047691-db1d-4fc3-a8cc-6ea2b143f545","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.544Z","lastModified":"2026-12-20T06:34:41.617Z","location":"http://127.0.0.1:38319/scim/v2/Users/0b047691-db1d-4fc3-a8cc-6ea2b143f545"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e37217d-e28f-4694-8933-aad277e25359","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.857Z","lastModified":"2026-12-20T06:34:39.857Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e37217d-e28f-4694-8933-aad277e25359"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5e37217d-e28f-4694-8933-aad277e25359
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e37217d-e28f-4694-8933-aad277e25359","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.857Z","lastModified":"2026-12-20T06:34:39.857Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e37217d-e28f-4694-8933-aad277e25359"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5e37217d-e28f-4694-8933-aad277e25359
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e37217d-e28f-4694-8933-aad277e25359","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.857Z","lastModified":"2026-12-20T06:34:39.931Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e37217d-e28f-4694-8933-aad277e25359"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5e37217d-e28f-4694-8933-aad277e25359
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e37217d-e28f-4694-8933-aad277e25359","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.857Z","lastModified":"2026-12-20T06:34:39.931Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e37217d-e28f-4694-8933-aad277e25359"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e40841a-7f62-41f9-9c8e-d1fba99bea8b","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.130Z","lastModified":"2026-12-20T06:34:47.130Z","location":"http://127.0.0.1:38319/scim/v2/Users/2e40841a-7f62-41f9-9c8e-d1fba99bea8b"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/2e40841a-7f62-41f9-9c8e-d1fba99bea8b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e40841a-7f62-41f9-9c8e-d1fba99bea8b","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.130Z","lastModified":"2026-12-20T06:34:47.130Z","location":"http://127.0.0.1:38319/scim/v2/Users/2e40841a-7f62-41f9-9c8e-d1fba99bea8b"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5bda4eef-58e6-423e-bfe6-3d8a21911921","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.863Z","lastModified":"2026-12-20T06:34:39.863Z","location":"http://127.0.0.1:38319/scim/v2/Users/5bda4eef-58e6-423e-bfe6-3d8a21911921"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5bda4eef-58e6-423e-bfe6-3d8a21911921
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5bda4eef-58e6-423e-bfe6-3d8a21911921","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.863Z","lastModified":"2026-12-20T06:34:39.863Z","location":"http://127.0.0.1:38319/scim/v2/Users/5bda4eef-58e6-423e-bfe6-3d8a21911921"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5bda4eef-58e6-423e-bfe6-3d8a21911921
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5bda4eef-58e6-423e-bfe6-3d8a21911921","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.863Z","lastModified":"2026-12-20T06:34:39.933Z","location":"http://127.0.0.1:38319/scim/v2/Users/5bda4eef-58e6-423e-bfe6-3d8a21911921"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5bda4eef-58e6-423e-bfe6-3d8a21911921
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5bda4eef-58e6-423e-bfe6-3d8a21911921","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.863Z","lastModified":"2026-12-20T06:34:39.933Z","location":"http://127.0.0.1:38319/scim/v2/Users/5bda4eef-58e6-423e-bfe6-3d8a21911921"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.546Z","lastModified":"2026-12-20T06:34:41.546Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.546Z","lastModified":"2026-12-20T06:34:41.546Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.546Z","lastModified":"2026-12-20T06:34:41.616Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.546Z","lastModified":"2026-12-20T06:34:41.616Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e9cbe09-914e-495d-8fd8-2eed8fdd0e5c"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaf80b13-5cb1-4265-8835-3cb49789860c","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.652Z","lastModified":"2026-12-20T06:34:47.652Z","location":"http://127.0.0.1:38319/scim/v2/Users/aaf80b13-5cb1-4265-8835-3cb49789860c"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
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
    url: http://127.0.0.1:38319/scim/v2/Users/aaf80b13-5cb1-4265-8835-3cb49789860c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaf80b13-5cb1-4265-8835-3cb49789860c","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.652Z","lastModified":"2026-12-20T06:34:47.652Z","location":"http://127.0.0.1:38319/scim/v2/Users/aaf80b13-5cb1-4265-8835-3cb49789860c"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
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
    url: http://127.0.0.1:38319/scim/v2/Users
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.126Z","lastModified":"2026-12-20T06:34:47.126Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.126Z","lastModified":"2026-12-20T06:34:47.126Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7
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
    url: http://127.0.0.1:38319/scim/v2/Users/4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.126Z","lastModified":"2026-12-20T06:34:47.126Z","location":"http://127.0.0.1:38319/scim/v2/Users/4a12bf3f-dd9c-492a-82b8-e2d6d1994ca7"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e9f9d93-edff-4caa-ad83-4627d4463e4f","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.881Z","lastModified":"2026-12-20T06:34:42.881Z","location":"http://127.0.0.1:38319/scim/v2/Users/6e9f9d93-edff-4caa-ad83-4627d4463e4f"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6e9f9d93-edff-4caa-ad83-4627d4463e4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e9f9d93-edff-4caa-ad83-4627d4463e4f","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.881Z","lastModified":"2026-12-20T06:34:42.881Z","location":"http://127.0.0.1:38319/scim/v2/Users/6e9f9d93-edff-4caa-ad83-4627d4463e4f"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c636ee9-70e0-459a-963f-69b30c314e6b","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.130Z","lastModified":"2026-12-20T06:34:47.130Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c636ee9-70e0-459a-963f-69b30c314e6b"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4c636ee9-70e0-459a-963f-69b30c314e6b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c636ee9-70e0-459a-963f-69b30c314e6b","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.130Z","lastModified":"2026-12-20T06:34:47.130Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c636ee9-70e0-459a-963f-69b30c314e6b"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr6wqmw","preferredLanguage":"fr-FR, en;q=0.6","active":true,"emails":[{"value":"sp5mcwxr6wqmw-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
