---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.me.location
    url: http://127.0.0.1:43367/scim/v2/Me
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"501","detail":"Endpoint
      Not Implemented"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Implemented
    code: 501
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
      - rfc.me.served-or-501
    url: http://127.0.0.1:43367/scim/v2/Me
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"501","detail":"Endpoint
      Not Implemented"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Implemented
    code: 501
    duration: 0s
