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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36966aee-2ffc-4df3-9973-2f0076d8d046","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.846Z","lastModified":"2026-12-24T19:52:35.846Z","location":"http://127.0.0.1:38545/scim/v2/Users/36966aee-2ffc-4df3-9973-2f0076d8d046"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/36966aee-2ffc-4df3-9973-2f0076d8d046
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36966aee-2ffc-4df3-9973-2f0076d8d046","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.846Z","lastModified":"2026-12-24T19:52:35.846Z","location":"http://127.0.0.1:38545/scim/v2/Users/36966aee-2ffc-4df3-9973-2f0076d8d046"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/36966aee-2ffc-4df3-9973-2f0076d8d046?attributes=password
    method: GET
  response:
    body: '{"id":"36966aee-2ffc-4df3-9973-2f0076d8d046"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt62q6p-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36966aee-2ffc-4df3-9973-2f0076d8d046","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.846Z","lastModified":"2026-12-24T19:52:35.846Z","location":"http://127.0.0.1:38545/scim/v2/Users/36966aee-2ffc-4df3-9973-2f0076d8d046"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/36966aee-2ffc-4df3-9973-2f0076d8d046
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36966aee-2ffc-4df3-9973-2f0076d8d046","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.846Z","lastModified":"2026-12-24T19:52:35.893Z","location":"http://127.0.0.1:38545/scim/v2/Users/36966aee-2ffc-4df3-9973-2f0076d8d046"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"17231861-5970-47b7-803c-d9bd8b9e260f","externalId":"sp5mcwxrjfjlg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.543Z","lastModified":"2026-12-24T19:52:49.543Z","location":"http://127.0.0.1:38545/scim/v2/Users/17231861-5970-47b7-803c-d9bd8b9e260f"},"userName":"sp5mcwxrjfjlg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"afe1d699-2b23-473a-81cd-40ab55aa9335","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.259Z","lastModified":"2026-12-24T19:52:49.259Z","location":"http://127.0.0.1:38545/scim/v2/Users/afe1d699-2b23-473a-81cd-40ab55aa9335"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/afe1d699-2b23-473a-81cd-40ab55aa9335
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"afe1d699-2b23-473a-81cd-40ab55aa9335","externalId":"sp5mcwx2mgo2g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.259Z","lastModified":"2026-12-24T19:52:49.259Z","location":"http://127.0.0.1:38545/scim/v2/Users/afe1d699-2b23-473a-81cd-40ab55aa9335"},"userName":"sp5mcwx2mgo2g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4436a74b-57ae-4199-8528-fecd8abaae42","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.637Z","lastModified":"2026-12-24T19:52:45.637Z","location":"http://127.0.0.1:38545/scim/v2/Users/4436a74b-57ae-4199-8528-fecd8abaae42"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/4436a74b-57ae-4199-8528-fecd8abaae42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4436a74b-57ae-4199-8528-fecd8abaae42","externalId":"sp5mcwxvny1ry-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.637Z","lastModified":"2026-12-24T19:52:45.637Z","location":"http://127.0.0.1:38545/scim/v2/Users/4436a74b-57ae-4199-8528-fecd8abaae42"},"userName":"sp5mcwxvny1ry-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7da97b7b-2cd1-4027-923e-cd82700e9d77","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.206Z","lastModified":"2026-12-24T19:52:40.206Z","location":"http://127.0.0.1:38545/scim/v2/Users/7da97b7b-2cd1-4027-923e-cd82700e9d77"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7da97b7b-2cd1-4027-923e-cd82700e9d77
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7da97b7b-2cd1-4027-923e-cd82700e9d77","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.206Z","lastModified":"2026-12-24T19:52:40.218Z","location":"http://127.0.0.1:38545/scim/v2/Users/7da97b7b-2cd1-4027-923e-cd82700e9d77"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7da97b7b-2cd1-4027-923e-cd82700e9d77
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7da97b7b-2cd1-4027-923e-cd82700e9d77","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.206Z","lastModified":"2026-12-24T19:52:40.223Z","location":"http://127.0.0.1:38545/scim/v2/Users/7da97b7b-2cd1-4027-923e-cd82700e9d77"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7da97b7b-2cd1-4027-923e-cd82700e9d77
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7da97b7b-2cd1-4027-923e-cd82700e9d77","externalId":"sp5mcwxzxo88d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.206Z","lastModified":"2026-12-24T19:52:40.223Z","location":"http://127.0.0.1:38545/scim/v2/Users/7da97b7b-2cd1-4027-923e-cd82700e9d77"},"userName":"sp5mcwxzxo88d-ada@example.com","name":{"formatted":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a72d4042-cff5-4919-8e6f-731a26889627","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.796Z","lastModified":"2026-12-24T19:52:45.796Z","location":"http://127.0.0.1:38545/scim/v2/Users/a72d4042-cff5-4919-8e6f-731a26889627"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a72d4042-cff5-4919-8e6f-731a26889627
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a72d4042-cff5-4919-8e6f-731a26889627","externalId":"sp5mcwx3hbxsw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.796Z","lastModified":"2026-12-24T19:52:45.796Z","location":"http://127.0.0.1:38545/scim/v2/Users/a72d4042-cff5-4919-8e6f-731a26889627"},"userName":"sp5mcwx3hbxsw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron","honorificPrefix":"dr.","honorificSuffix":"jr."},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af29e1d1-cbad-4565-8e99-8d350995110c","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.919Z","lastModified":"2026-12-24T19:52:37.919Z","location":"http://127.0.0.1:38545/scim/v2/Users/af29e1d1-cbad-4565-8e99-8d350995110c"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/af29e1d1-cbad-4565-8e99-8d350995110c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af29e1d1-cbad-4565-8e99-8d350995110c","externalId":"sp5mcwxzm4sqp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.919Z","lastModified":"2026-12-24T19:52:37.919Z","location":"http://127.0.0.1:38545/scim/v2/Users/af29e1d1-cbad-4565-8e99-8d350995110c"},"userName":"sp5mcwxzm4sqp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a17a0ae-5906-4725-a6ca-0e64da0cbb37","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.737Z","lastModified":"2026-12-24T19:52:42.737Z","location":"http://127.0.0.1:38545/scim/v2/Users/5a17a0ae-5906-4725-a6ca-0e64da0cbb37"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5a17a0ae-5906-4725-a6ca-0e64da0cbb37
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a17a0ae-5906-4725-a6ca-0e64da0cbb37","externalId":"sp5mcwxuxq4i1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.737Z","lastModified":"2026-12-24T19:52:42.737Z","location":"http://127.0.0.1:38545/scim/v2/Users/5a17a0ae-5906-4725-a6ca-0e64da0cbb37"},"userName":"sp5mcwxuxq4i1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd6c467d-c5c2-4c44-9121-4e7e11368c4d","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.764Z","lastModified":"2026-12-24T19:52:45.764Z","location":"http://127.0.0.1:38545/scim/v2/Users/cd6c467d-c5c2-4c44-9121-4e7e11368c4d"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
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
    url: http://127.0.0.1:38545/scim/v2/Users/cd6c467d-c5c2-4c44-9121-4e7e11368c4d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd6c467d-c5c2-4c44-9121-4e7e11368c4d","externalId":"sp5mcwxf2dqvc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.764Z","lastModified":"2026-12-24T19:52:45.764Z","location":"http://127.0.0.1:38545/scim/v2/Users/cd6c467d-c5c2-4c44-9121-4e7e11368c4d"},"userName":"sp5mcwxf2dqvc-ada@example.com","name":{"familyName":"van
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a61d69c2-158a-4d53-8865-f51d03140593","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.796Z","lastModified":"2026-12-24T19:52:42.796Z","location":"http://127.0.0.1:38545/scim/v2/Users/a61d69c2-158a-4d53-8865-f51d03140593"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a61d69c2-158a-4d53-8865-f51d03140593
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a61d69c2-158a-4d53-8865-f51d03140593","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.796Z","lastModified":"2026-12-24T19:52:42.826Z","location":"http://127.0.0.1:38545/scim/v2/Users/a61d69c2-158a-4d53-8865-f51d03140593"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a61d69c2-158a-4d53-8865-f51d03140593
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a61d69c2-158a-4d53-8865-f51d03140593","externalId":"sp5mcwxeyg12q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.796Z","lastModified":"2026-12-24T19:52:42.826Z","location":"http://127.0.0.1:38545/scim/v2/Users/a61d69c2-158a-4d53-8865-f51d03140593"},"userName":"sp5mcwxeyg12q-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbd6084c-9489-4975-994e-fff42b4007a2","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.651Z","lastModified":"2026-12-24T19:52:45.651Z","location":"http://127.0.0.1:38545/scim/v2/Users/dbd6084c-9489-4975-994e-fff42b4007a2"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/dbd6084c-9489-4975-994e-fff42b4007a2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbd6084c-9489-4975-994e-fff42b4007a2","externalId":"sp5mcwxtlxml1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.651Z","lastModified":"2026-12-24T19:52:45.651Z","location":"http://127.0.0.1:38545/scim/v2/Users/dbd6084c-9489-4975-994e-fff42b4007a2"},"userName":"sp5mcwxtlxml1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d7e75c7-1540-4c4b-813f-208e218d8d3a","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.720Z","lastModified":"2026-12-24T19:52:42.720Z","location":"http://127.0.0.1:38545/scim/v2/Users/6d7e75c7-1540-4c4b-813f-208e218d8d3a"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6d7e75c7-1540-4c4b-813f-208e218d8d3a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d7e75c7-1540-4c4b-813f-208e218d8d3a","externalId":"sp5mcwx7jajhy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.720Z","lastModified":"2026-12-24T19:52:42.720Z","location":"http://127.0.0.1:38545/scim/v2/Users/6d7e75c7-1540-4c4b-813f-208e218d8d3a"},"userName":"sp5mcwx7jajhy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed33b3a9-0f14-4ff4-85d1-5fd6b60d519d","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.745Z","lastModified":"2026-12-24T19:52:45.745Z","location":"http://127.0.0.1:38545/scim/v2/Users/ed33b3a9-0f14-4ff4-85d1-5fd6b60d519d"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ed33b3a9-0f14-4ff4-85d1-5fd6b60d519d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed33b3a9-0f14-4ff4-85d1-5fd6b60d519d","externalId":"sp5mcwxt4vsi4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.745Z","lastModified":"2026-12-24T19:52:45.745Z","location":"http://127.0.0.1:38545/scim/v2/Users/ed33b3a9-0f14-4ff4-85d1-5fd6b60d519d"},"userName":"sp5mcwxt4vsi4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f7fad3b-e9f8-4373-bb48-5fbfd9ab464a","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.766Z","lastModified":"2026-12-24T19:52:42.766Z","location":"http://127.0.0.1:38545/scim/v2/Users/4f7fad3b-e9f8-4373-bb48-5fbfd9ab464a"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/4f7fad3b-e9f8-4373-bb48-5fbfd9ab464a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f7fad3b-e9f8-4373-bb48-5fbfd9ab464a","externalId":"sp5mcwx0hqnis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.766Z","lastModified":"2026-12-24T19:52:42.766Z","location":"http://127.0.0.1:38545/scim/v2/Users/4f7fad3b-e9f8-4373-bb48-5fbfd9ab464a"},"userName":"sp5mcwx0hqnis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8e6f76d-7b3e-4da8-9876-0790879830c7","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.727Z","lastModified":"2026-12-24T19:52:45.727Z","location":"http://127.0.0.1:38545/scim/v2/Users/a8e6f76d-7b3e-4da8-9876-0790879830c7"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a8e6f76d-7b3e-4da8-9876-0790879830c7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8e6f76d-7b3e-4da8-9876-0790879830c7","externalId":"sp5mcwxqbzp68-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.727Z","lastModified":"2026-12-24T19:52:45.727Z","location":"http://127.0.0.1:38545/scim/v2/Users/a8e6f76d-7b3e-4da8-9876-0790879830c7"},"userName":"sp5mcwxqbzp68-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7aa9a04a-5e58-4c6e-a724-d2d631b7c79a","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.947Z","lastModified":"2026-12-24T19:53:03.947Z","location":"http://127.0.0.1:38545/scim/v2/Users/7aa9a04a-5e58-4c6e-a724-d2d631b7c79a"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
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
    url: http://127.0.0.1:38545/scim/v2/Users/7aa9a04a-5e58-4c6e-a724-d2d631b7c79a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7aa9a04a-5e58-4c6e-a724-d2d631b7c79a","externalId":"sp5mcwxhvs9vt-blank-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.947Z","lastModified":"2026-12-24T19:53:03.947Z","location":"http://127.0.0.1:38545/scim/v2/Users/7aa9a04a-5e58-4c6e-a724-d2d631b7c79a"},"userName":"","name":{"familyName":"Quill","givenName":"Blank"},"displayName":"Blank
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
    url: http://127.0.0.1:38545/scim/v2/Users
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"89611ab9-400c-44f6-8b6a-98917124e16b","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.405Z","lastModified":"2026-12-24T19:53:03.405Z","location":"http://127.0.0.1:38545/scim/v2/Users/89611ab9-400c-44f6-8b6a-98917124e16b"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/89611ab9-400c-44f6-8b6a-98917124e16b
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
    url: http://127.0.0.1:38545/scim/v2/Users/89611ab9-400c-44f6-8b6a-98917124e16b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"89611ab9-400c-44f6-8b6a-98917124e16b","externalId":"sp5mcwxy1x0qp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.405Z","lastModified":"2026-12-24T19:53:03.405Z","location":"http://127.0.0.1:38545/scim/v2/Users/89611ab9-400c-44f6-8b6a-98917124e16b"},"userName":"sp5mcwxy1x0qp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"011fa856-c06d-4df3-9949-879f78086c42","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.786Z","lastModified":"2026-12-24T19:52:42.786Z","location":"http://127.0.0.1:38545/scim/v2/Users/011fa856-c06d-4df3-9949-879f78086c42"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/011fa856-c06d-4df3-9949-879f78086c42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"011fa856-c06d-4df3-9949-879f78086c42","externalId":"sp5mcwxf4w9z3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.786Z","lastModified":"2026-12-24T19:52:42.786Z","location":"http://127.0.0.1:38545/scim/v2/Users/011fa856-c06d-4df3-9949-879f78086c42"},"userName":"sp5mcwxf4w9z3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d343ca1-57a0-44d7-b740-f24597405559","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.449Z","lastModified":"2026-12-24T19:53:03.449Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d343ca1-57a0-44d7-b740-f24597405559"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0d343ca1-57a0-44d7-b740-f24597405559
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d343ca1-57a0-44d7-b740-f24597405559","externalId":"sp5mcwxr6wqmw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.449Z","lastModified":"2026-12-24T19:53:03.449Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d343ca1-57a0-44d7-b740-f24597405559"},"userName":"sp5mcwxr6wqmw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr6wqmw","preferredLanguage":"fr-FR, en;q=0.6","active":true,"emails":[{"value":"sp5mcwxr6wqmw-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
