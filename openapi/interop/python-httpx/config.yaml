# Without this, the generator leaves out putServerLicense. The request still says text/plain.
content_type_overrides:
  text/plain: application/octet-stream
